package org.meniscus.solver.coupling;

import org.meniscus.solver.linear.Capacity;
import org.meniscus.solver.linear.LinearSystem;
import org.meniscus.solver.liquid.CutCells;

/** The three-way matrix with a preconditioner. All of them weigh the residual alike. */
abstract class PreconditionedSystem implements LinearSystem {
  final ThreeWayMatrix matrix;
  final BodyBlocks bodyBlocks;

  /** The membrane's diagonal, with the liquid's inertia added. */
  double[] loadedDiagonal = {};

  private double[] weights = {};

  PreconditionedSystem(ThreeWayMatrix matrix) {
    this.matrix = matrix;
    bodyBlocks = new BodyBlocks(matrix);
  }

  /**
   * Prepares for the matrix as it is now laid out.
   *
   * @param area of each of the membrane's rows
   * @param liquidMass per area; see {@link Momentum#liquidMassPerArea}
   */
  void update(double[] area, double liquidMass) {
    weights = Capacity.atLeast(weights, matrix.size);
    loadedDiagonal = Capacity.atLeast(loadedDiagonal, matrix.kinematics.rows);
    CutCells cells = matrix.bulk.cells;
    int layer = matrix.bulk.grid.lattice.layer();
    matrix.workers.run(
        matrix.firstVertex,
        ThreeWayMatrix.BLOCK,
        (from, to) -> {
          for (int c = from; c < to; c++) {
            boolean inside = c >= layer && c < matrix.firstVertex - layer;
            double total = inside ? cells.totalConductance(c) : 0;
            weights[c] = total > 0 ? 1 / total : 0;
          }
        });
    for (int v = 0; v < matrix.kinematics.rows; v++) {
      loadedDiagonal[v] = matrix.momentum.diagonal[v] + liquidMass * area[v];
      weights[matrix.firstVertex + v] = matrix.free[v] ? 1 / loadedDiagonal[v] : 0;
    }
    bodyBlocks.update(loadedDiagonal, weights);
  }

  @Override
  public final int size() {
    return matrix.size;
  }

  @Override
  public final void apply(double[] x, double[] y) {
    matrix.apply(x, y);
  }

  @Override
  public final double[] weights() {
    return weights;
  }
}
