package org.meniscus.solver.linear;

import org.meniscus.solver.parallel.Workers;

/**
 * Preconditioned conjugate gradients, which the paper applies to the indefinite system. The
 * residual then falls unevenly and nothing guarantees convergence.
 */
public final class ConjugateGradients extends Krylov {
  private static final int MOST_ITERATIONS = 20_000;

  private double[] residual = {};
  private double[] direction = {};
  private double[] product = {};

  public ConjugateGradients(Workers workers) {
    super(workers);
  }

  @Override
  public int solve(LinearSystem system, double[] b, double[] x, double tolerance, double floor) {
    int size = system.size();
    residual = Capacity.atLeast(residual, size);
    direction = Capacity.atLeast(direction, size);
    product = Capacity.atLeast(product, size);
    double first = residual(system, b, x, residual);
    double goal = Math.max(tolerance * first, floor);
    double previous = Double.POSITIVE_INFINITY;
    int iterations = 0;
    for (double norm = first; norm > goal; norm = norm(system, residual)) {
      if (iterations++ == MOST_ITERATIONS) {
        throw stalled(MOST_ITERATIONS, norm / first, tolerance);
      }
      system.precondition(residual, product);
      double alignment = dot(size, residual, product);
      turn(size, alignment / previous);
      previous = alignment;
      system.apply(direction, product);
      double step = alignment / dot(size, direction, product);
      workers.run(
          size,
          BLOCK,
          (from, to) -> {
            Kernels.BEST.addScaled(step, direction, x, from, to);
            Kernels.BEST.addScaled(-step, product, residual, from, to);
          });
    }
    return iterations;
  }

  private void turn(int size, double kept) {
    double[] p = direction;
    double[] z = product;
    workers.run(
        size,
        BLOCK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            p[i] = z[i] + kept * p[i];
          }
        });
  }

  private double dot(int size, double[] a, double[] b) {
    return workers.sum(size, BLOCK, (from, to) -> Kernels.BEST.dot(a, from, b, from, to));
  }
}
