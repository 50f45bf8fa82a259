package org.meniscus.solver.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meniscus.solver.linear.Gmres;
import org.meniscus.solver.linear.KrylovSpace;

/** Vectors that stay on the device. Only products, and a finished correction, come back. */
abstract class DeviceVectors implements KrylovSpace {
  /** The most work groups that share one product. */
  private static final int SHARES = 256;

  final Session session;
  final Staging staging;
  final Buffer weights;

  /** The length of the vectors. */
  int size;

  private final List<Buffer> vectors = new ArrayList<>();
  private final Buffer spare;
  private final Buffer shares;
  private final Buffer totals;
  private final double[] one = new double[1];

  DeviceVectors(Session session) {
    this.session = session;
    staging = new Staging(session.hardware.doubles());
    weights = new Buffer(session);
    spare = new Buffer(session);
    shares = new Buffer(session);
    totals = new Buffer(session);
  }

  @Override
  public final boolean hasDoubles() {
    return session.hardware.doubles();
  }

  @Override
  public final void load(double factor, double[] values, int y) {
    staging.write(factor, values, size, vector(y));
  }

  @Override
  public final double dot(int a, int b) {
    multiply(0, a, b, 1, one);
    return one[0];
  }

  @Override
  public final void products(int a, int first, int count, double[] out) {
    multiply(1, a, first, count, out);
  }

  @Override
  public final void combine(double kept, int y, double[] factors, int first, int count) {
    combine(kept, vector(y), factors, first, count);
  }

  @Override
  public final double combineAndMeasure(
      double kept, int y, double[] factors, int first, int count) {
    combine(kept, y, factors, first, count);
    products(y, y, 1, one);
    return Math.sqrt(one[0]);
  }

  @Override
  public final void addTo(double[] values, double[] factors, int first, int count) {
    combine(0, spare(), factors, first, count);
    staging.add(spare(), size, 1, values);
  }

  final Buffer vector(int number) {
    while (vectors.size() <= number) {
      vectors.add(new Buffer(session));
    }
    return vectors.get(number).holding(size);
  }

  /** A vector for use within one operation. */
  final Buffer spare() {
    return spare.holding(size);
  }

  /** y = factor x. */
  final void assign(double factor, Buffer x, Buffer y) {
    session.run(Kernel.COMBINE, size, size, 0.0, y, factor, x, 0.0, x, 0.0, x, 0.0, x);
  }

  private void combine(double kept, Buffer y, double[] factors, int first, int count) {
    for (int j = 0; j < count; j += 4) {
      Object[] arguments = Arrays.copyOf(new Object[] {size, j == 0 ? kept : 1.0, y}, 11);
      for (int n = 0; n < 4; n++) {
        arguments[3 + 2 * n] = j + n < count ? factors[j + n] : 0.0;
        arguments[4 + 2 * n] = vector(first + Math.min(j + n, count - 1));
      }
      session.run(Kernel.COMBINE, size, arguments);
    }
  }

  private void multiply(int weighted, int a, int first, int count, double[] out) {
    int group = session.group();
    int chunk = group * Math.max(8, size / (SHARES * group) + 1);
    int groups = (size + chunk - 1) / chunk;
    shares.holding(SHARES * Gmres.RESTART);
    totals.holding(Gmres.RESTART);
    for (int j = 0; j < count; j++) {
      session.run(
          Kernel.PRODUCT,
          groups * group,
          size,
          chunk,
          weighted,
          weights,
          vector(a),
          vector(first + j),
          shares,
          j * groups);
    }
    session.run(Kernel.TOTAL, count * group, groups, shares, totals);
    Arrays.fill(out, 0, count, 0);
    staging.add(totals, count, 1, out);
  }
}
