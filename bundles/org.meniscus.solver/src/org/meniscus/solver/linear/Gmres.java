package org.meniscus.solver.linear;

import java.util.Arrays;
import org.meniscus.solver.parallel.Workers;

/**
 * Restarted flexible GMRES. Unlike MINRES it takes an indefinite preconditioner, and it is not
 * upset by one that rounds to single precision.
 */
public final class Gmres extends Krylov {
  /** Iterations between restarts; each keeps two vectors. */
  public static final int RESTART = 16;

  private static final int MOST_ITERATIONS = 600;

  private final double[][] basis = new double[RESTART + 1][0];
  private final double[][] directions = new double[RESTART][0];

  /** Columns of the Hessenberg matrix, made triangular by the rotations below. */
  private final double[][] columns = new double[RESTART][RESTART + 1];

  private final double[] cosine = new double[RESTART];
  private final double[] sine = new double[RESTART];
  private final double[] target = new double[RESTART + 1];

  public Gmres(Workers workers) {
    super(workers);
  }

  @Override
  public int solve(LinearSystem system, double[] b, double[] x, double tolerance, double floor) {
    basis[0] = Capacity.atLeast(basis[0], system.size());
    double first = residual(system, b, x, basis[0]);
    double goal = Math.max(tolerance * first, floor);
    int iterations = 0;
    for (double norm = first; norm > goal; norm = residual(system, b, x, basis[0])) {
      if (iterations >= MOST_ITERATIONS) {
        throw stalled(iterations, norm / first, tolerance);
      }
      Arrays.fill(target, 0);
      target[0] = norm;
      double length = norm;
      int used = 0;
      while (used < RESTART && Math.abs(target[used]) > goal) {
        length = extend(system, used++, length);
      }
      iterations += used;
      boolean reached = Math.abs(target[used]) <= goal;
      substitute(used);
      combine(system.size(), 1, target, directions, used, x);
      // Far above rounding, the recurrence's estimate of the residual needs no check.
      if (reached && goal > 1e-7 * norm) {
        break;
      }
    }
    return iterations;
  }

  /** One Arnoldi step from basis vector j, of the given length. Returns that of the next. */
  private double extend(LinearSystem system, int j, double length) {
    int size = system.size();
    double[] current = basis[j];
    double scale = 1 / length;
    workers.run(
        size,
        BLOCK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            current[i] *= scale;
          }
        });
    directions[j] = Capacity.atLeast(directions[j], size);
    basis[j + 1] = Capacity.atLeast(basis[j + 1], size);
    double[] next = basis[j + 1];
    double[] column = columns[j];
    system.precondition(current, directions[j]);
    system.apply(directions[j], next);
    products(system, next, basis, j + 1, column);
    combine(size, -1, column, basis, j + 1, next);
    double nextLength = norm(system, next);
    for (int i = 0; i < j; i++) {
      double upper = cosine[i] * column[i] + sine[i] * column[i + 1];
      column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
      column[i] = upper;
    }
    double pivot = Math.hypot(column[j], nextLength);
    cosine[j] = column[j] / pivot;
    sine[j] = nextLength / pivot;
    column[j] = pivot;
    target[j + 1] = -sine[j] * target[j];
    target[j] *= cosine[j];
    return nextLength;
  }

  /** Turns the target into the coefficients of the directions. */
  private void substitute(int used) {
    for (int j = used - 1; j >= 0; j--) {
      target[j] /= columns[j][j];
      for (int i = 0; i < j; i++) {
        target[i] -= columns[j][i] * target[j];
      }
    }
  }
}
