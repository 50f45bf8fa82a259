package org.meniscus.solver.linear;

import org.meniscus.solver.backend.LinearSolver;

/**
 * Preconditioned conjugate gradients, which the paper applies to the indefinite system. The
 * residual then falls unevenly and nothing guarantees convergence. In single precision a step that
 * nearly divides by zero can spoil all later ones, so there the best iterate is kept.
 */
final class ConjugateGradients implements Krylov {
  static final int MOST_ITERATIONS = 10_000;
  private static final int RESIDUAL = 0;
  private static final int DIRECTION = 1;
  private static final int PRODUCT = 2;
  private static final int CORRECTION = 3;
  private static final int BEST = 4;

  /** In single precision, a pass ends this many iterations after twice that of its last record. */
  private static final int PATIENCE = 100;

  private final KrylovSpace space;
  private final double[] factor = new double[1];

  ConjugateGradients(KrylovSpace space) {
    this.space = space;
  }

  @Override
  public LinearSolver.Pass correct(double[] residual, double norm, double goal, double[] solution) {
    space.load(1 / norm, residual, RESIDUAL);
    double enough = Math.max(goal / norm, space.hasDoubles() ? 0 : Math.ulp(1f));
    double previous = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    int limit = MOST_ITERATIONS;
    int iterations = 0;
    do {
      space.precondition(RESIDUAL, PRODUCT);
      double alignment = space.dot(RESIDUAL, PRODUCT);
      space.combine(alignment / previous, DIRECTION, times(1), PRODUCT, 1);
      previous = alignment;
      space.apply(DIRECTION, PRODUCT);
      double step = alignment / space.dot(DIRECTION, PRODUCT);
      space.combine(iterations == 0 ? 0 : 1, CORRECTION, times(step), DIRECTION, 1);
      double left = space.combineAndMeasure(1, RESIDUAL, times(-step), PRODUCT, 1);
      if (left < least && !space.hasDoubles()) {
        space.combine(0, BEST, times(1), CORRECTION, 1);
        limit = Math.min(MOST_ITERATIONS, 2 * iterations + PATIENCE);
      }
      least = Math.min(least, left);
    } while (++iterations < limit && least > enough);
    space.addTo(solution, times(norm), space.hasDoubles() ? CORRECTION : BEST, 1);
    // Over hundreds of iterations the recurrence drifts from the true residual.
    return new LinearSolver.Pass(iterations, false);
  }

  private double[] times(double value) {
    factor[0] = value;
    return factor;
  }
}
