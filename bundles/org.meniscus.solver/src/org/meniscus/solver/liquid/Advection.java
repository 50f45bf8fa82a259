package org.meniscus.solver.liquid;

import org.meniscus.solver.linear.Lattice;
import org.meniscus.solver.parallel.Workers;

/** Semi-Lagrangian transport of momentum: u'(x) = u(x - dt carrier(x)). */
final class Advection {
  private final Grid grid;
  private final Lattice lattice;
  private final Workers workers;

  Advection(Grid grid, Workers workers) {
    this.grid = grid;
    this.lattice = grid.lattice;
    this.workers = workers;
  }

  /** Fills the lowest {@code layers} layers of {@code result}. */
  void advect(Flow flow, Flow carrier, double dt, int layers, Flow result) {
    workers.run(
        layers * lattice.ny(),
        1 + 1024 / lattice.nx(),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            for (int axis : grid.axes) {
              advectRow(axis, row % lattice.ny(), row / lattice.ny(), flow, carrier, dt, result);
            }
          }
        });
  }

  private void advectRow(int axis, int j, int k, Flow flow, Flow carrier, double dt, Flow result) {
    if (axis == 1 && j == 0 || axis == 2 && k == 0) {
      return;
    }
    int back = lattice.stride(axis);
    int first = lattice.index(0, j, k);
    // A component across the face is the mean of the four faces around it.
    int[] ahead = {1, lattice.row(), lattice.layer()};
    int[] behind = {back, back, back};
    ahead[axis] = 0;
    behind[axis] = 0;
    double perX = dt / (4 * grid.spacing(0));
    double perY = dt / (4 * grid.spacing(1));
    double perZ = dt / (4 * grid.spacing(2));
    double[] into = result.faces[axis];
    for (int i = axis == 0 ? 1 : 0; i < lattice.nx(); i++) {
      int c = first + i;
      double x = perX * around(carrier.faces[0], c, ahead[0], behind[0]);
      double y = perY * around(carrier.faces[1], c, ahead[1], behind[1]);
      double z = perZ * around(carrier.faces[2], c, ahead[2], behind[2]);
      boolean still = x == 0 && y == 0 && z == 0;
      into[c] = still ? flow.faces[axis][c] : flow.interpolate(axis, i - x, j - y, k - z);
    }
  }

  private static double around(double[] u, int c, int ahead, int behind) {
    return u[c] + u[c + ahead] + u[c - behind] + u[c + ahead - behind];
  }
}
