package org.meniscus.solver.coupling;

/**
 * The paper's preconditioner: the matrix's diagonal, signs included. As in the paper, the
 * membrane's entries hold the mass of the liquid next to it.
 */
final class DiagonalSystem extends PreconditionedSystem {
  DiagonalSystem(ThreeWayMatrix matrix) {
    super(matrix);
  }

  @Override
  public void precondition(double[] r, double[] z) {
    double[] weights = weights();
    int firstVertex = matrix.firstVertex;
    matrix.workers.run(
        matrix.size,
        ThreeWayMatrix.BLOCK,
        (from, to) -> {
          for (int i = from; i < Math.min(to, firstVertex); i++) {
            z[i] = r[i] * weights[i];
          }
          for (int i = Math.max(from, firstVertex); i < to; i++) {
            z[i] = -r[i] * weights[i];
          }
        });
  }
}
