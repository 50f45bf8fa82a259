package org.meniscus.solver.opencl;

import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_mem;

/** An array on the device, of ints or of the session's reals. It loses its content as it grows. */
final class Buffer {
  private final Session session;
  private cl_mem memory;
  private Pointer pointer;
  private long capacity = -1;

  Buffer(Session session) {
    this.session = session;
  }

  Pointer pointer() {
    return pointer;
  }

  /** Makes room for so many reals. */
  Buffer holding(int count) {
    reserve(bytesOf(count));
    return this;
  }

  void write(int[] values, int count) {
    reserve((long) count * Sizeof.cl_int);
    session.write(memory, Pointer.to(values), (long) count * Sizeof.cl_int);
  }

  /** Copies reals that a {@link Staging} holds. */
  void write(Pointer reals, int count) {
    holding(count);
    session.write(memory, reals, bytesOf(count));
  }

  void read(Pointer reals, int count) {
    session.read(memory, reals, bytesOf(count));
  }

  private long bytesOf(int reals) {
    return (long) reals * (session.hardware.doubles() ? Sizeof.cl_double : Sizeof.cl_float);
  }

  private void reserve(long bytes) {
    if (bytes > capacity) {
      if (memory != null) {
        session.release(memory);
        memory = null;
        capacity = -1;
      }
      memory = session.allocate(bytes);
      capacity = session.sizeOf(memory);
      pointer = Pointer.to(memory);
    }
  }
}
