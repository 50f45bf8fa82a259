package org.meniscus.solver.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.meniscus.solver.backend.BackendException;

/** The kernels, compiled for the largest work group that a device can run them all in. */
final class Program implements AutoCloseable {
  private static final int WANTED_GROUP = 128;

  private final Hardware hardware;
  private final Map<Kernel, cl_kernel> kernels = new EnumMap<>(Kernel.class);
  private cl_program program;
  private int group;

  Program(cl_context context, Hardware hardware) {
    this.hardware = hardware;
    try {
      long allowed = Math.min(WANTED_GROUP, hardware.largestGroup());
      do {
        close();
        group = Integer.highestOneBit((int) allowed);
        allowed = build(context);
      } while (allowed < group);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Work items per group. */
  int group() {
    return group;
  }

  cl_kernel get(Kernel kernel) {
    return kernels.get(kernel);
  }

  @Override
  public void close() {
    kernels.values().forEach(CL::clReleaseKernel);
    kernels.clear();
    if (program != null) {
      CL.clReleaseProgram(program);
      program = null;
    }
  }

  /** Returns the largest group that all the compiled kernels allow. */
  private long build(cl_context context) {
    program = CL.clCreateProgramWithSource(context, 1, new String[] {source()}, null, null);
    String options = "-DGROUP=" + group + (hardware.doubles() ? " -DDOUBLES" : "");
    try {
      CL.clBuildProgram(program, 1, new cl_device_id[] {hardware.id()}, options, null, null);
    } catch (CLException e) {
      // The message holds the compiler's log.
      throw new BackendException(
          "the OpenCL kernels do not compile for " + hardware.name() + ": " + e.getMessage(), e);
    }
    long least = group;
    long[] allowed = new long[1];
    for (Kernel kernel : Kernel.values()) {
      kernels.put(kernel, CL.clCreateKernel(program, kernel.function(), null));
      CL.clGetKernelWorkGroupInfo(
          get(kernel),
          hardware.id(),
          CL.CL_KERNEL_WORK_GROUP_SIZE,
          Sizeof.size_t,
          Pointer.to(allowed),
          null);
      least = Math.min(least, allowed[0]);
    }
    return Math.max(1, least);
  }

  private static String source() {
    try (InputStream in = Program.class.getResourceAsStream("kernels.cl")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
