package org.meniscus.solver.opencl;

import java.util.List;
import org.meniscus.solver.backend.Backend;
import org.meniscus.solver.backend.LinearSolver;
import org.meniscus.solver.backend.Loops;

/** Solves on an OpenCL device. */
public final class OpenClBackend implements Backend {
  /** Set to true for single precision on every device; most graphics cards are far faster so. */
  private static final String SINGLE = "meniscus.opencl.single";

  private final boolean single;

  public OpenClBackend() {
    this(Boolean.getBoolean(SINGLE));
  }

  OpenClBackend(boolean single) {
    this.single = single;
  }

  @Override
  public List<Device> devices() {
    return Hardware.find(single).stream().map(Hardware::describe).toList();
  }

  @Override
  public LinearSolver open(int device, Method method, Loops loops) {
    return new DeviceSolver(new Session(Hardware.find(single).get(device)), method, loops);
  }
}
