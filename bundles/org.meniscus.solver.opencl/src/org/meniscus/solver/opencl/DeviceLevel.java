package org.meniscus.solver.opencl;

import org.meniscus.solver.linear.GridMultigrid;

/** One level of a V-cycle on the device, smoothed by two Chebyshev steps before and after. */
abstract class DeviceLevel {
  final Session session;
  final Buffer inverseDiagonal;
  final Buffer right;
  final Buffer solution;

  /** The length of its vectors. */
  int size;

  /** The next coarser level, or null. */
  DeviceLevel coarser;

  private final Buffer scratch;

  DeviceLevel(Session session) {
    this.session = session;
    inverseDiagonal = new Buffer(session);
    right = new Buffer(session);
    solution = new Buffer(session);
    scratch = new Buffer(session);
  }

  /** With weight 0, y = b - A x; otherwise a Jacobi sweep from x into y. */
  abstract void sweep(double weight, Buffer b, Buffer x, Buffer y);

  abstract void restrict(Buffer residual, Buffer coarseRight);

  abstract void prolong(Buffer correction, Buffer x);

  /** Sets x to an approximate solution. */
  final void cycle(Buffer b, Buffer x) {
    Buffer y = scratch.holding(size);
    session.run(Kernel.WEIGH, size, size, size, GridMultigrid.SHORT_STEP, inverseDiagonal, b, y);
    sweep(GridMultigrid.LONG_STEP, b, y, x);
    if (coarser != null) {
      sweep(0, b, x, y);
      restrict(y, coarser.right.holding(coarser.size));
      coarser.cycle(coarser.right, coarser.solution.holding(coarser.size));
      prolong(coarser.solution, x);
    }
    sweep(GridMultigrid.LONG_STEP, b, x, y);
    sweep(GridMultigrid.SHORT_STEP, b, y, x);
  }
}
