package org.meniscus.solver.linear;

import java.util.Locale;
import org.meniscus.solver.SimulationException;
import org.meniscus.solver.parallel.Workers;

/** An iterative solver, and the vector operations that all of them share. */
public abstract class Krylov {
  static final int BLOCK = 2048;

  private static final ThreadLocal<double[]> WEIGHTED =
      ThreadLocal.withInitial(() -> new double[BLOCK]);

  final Workers workers;
  private double[] partialSums = {};

  Krylov(Workers workers) {
    this.workers = workers;
  }

  /**
   * Improves {@code x} until the weighted residual has fallen by {@code tolerance} or is below
   * {@code floor}.
   *
   * @return the number of iterations
   * @throws SimulationException if it does not get there
   */
  public abstract int solve(
      LinearSystem system, double[] b, double[] x, double tolerance, double floor);

  /** Sets r = b - A x and returns its weighted norm. */
  final double residual(LinearSystem system, double[] b, double[] x, double[] r) {
    system.apply(x, r);
    workers.run(
        system.size(),
        BLOCK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            r[i] = b[i] - r[i];
          }
        });
    return norm(system, r);
  }

  final double norm(LinearSystem system, double[] r) {
    double[] square = new double[1];
    products(system, r, new double[][] {r}, 1, square);
    if (!Double.isFinite(square[0])) {
      throw new SimulationException("the linear solve met a value that is not finite");
    }
    return Math.sqrt(square[0]);
  }

  /** The weighted products of {@code a} with the first {@code count} others, in one pass. */
  final void products(LinearSystem system, double[] a, double[][] others, int count, double[] out) {
    int blocks = Workers.blocks(system.size(), BLOCK);
    partialSums = Capacity.atLeast(partialSums, blocks * count);
    double[] weights = system.weights();
    workers.run(
        system.size(),
        BLOCK,
        (from, to) -> {
          double[] weighted = WEIGHTED.get();
          for (int i = from; i < to; i++) {
            weighted[i - from] = a[i] * weights[i];
          }
          for (int j = 0; j < count; j++) {
            partialSums[from / BLOCK * count + j] =
                Kernels.BEST.dot(weighted, 0, others[j], from, to);
          }
        });
    for (int j = 0; j < count; j++) {
      out[j] = 0;
      for (int block = 0; block < blocks; block++) {
        out[j] += partialSums[block * count + j];
      }
    }
  }

  /** y += the sum of {@code sign factors[j] vectors[j]} over the first {@code count} vectors. */
  final void combine(
      int size, double sign, double[] factors, double[][] vectors, int count, double[] y) {
    workers.run(
        size,
        BLOCK,
        (from, to) -> {
          for (int j = 0; j < count; j++) {
            Kernels.BEST.addScaled(sign * factors[j], vectors[j], y, from, to);
          }
        });
  }

  static SimulationException stalled(int iterations, double reached, double tolerance) {
    return new SimulationException(
        String.format(
            Locale.ROOT,
            "the linear solve did not converge: after %d iterations its residual had fallen to"
                + " %.1e, and the tolerance is %.1e",
            iterations,
            reached,
            tolerance));
  }
}
