package org.meniscus.solver.backend;

import java.util.List;

/**
 * Solves the coupled system on some kind of hardware. Implementations are contributed to the
 * extension point {@code org.meniscus.solver.backends}.
 */
public interface Backend {
  /**
   * The devices, in an order that does not change between calls. The first is the default.
   *
   * @throws BackendException if there is none; the message says what to install
   */
  List<Device> devices();

  /**
   * Makes the solver of one simulation, which closes it.
   *
   * @param device an index into {@link #devices}
   * @param loops the simulation's threads
   * @throws BackendException if the device cannot be used
   */
  LinearSolver open(int device, Method method, Loops loops);

  /**
   * Something to compute on.
   *
   * @param details one line for the user, such as its kind and memory
   */
  record Device(String name, String details) {}

  /** The scene's {@code solver.method}. */
  enum Method {
    /** The backend's fastest method. */
    MULTIGRID,
    /** Conjugate gradients, preconditioned by the weights, negated in the rows of velocities. */
    DPCG
  }
}
