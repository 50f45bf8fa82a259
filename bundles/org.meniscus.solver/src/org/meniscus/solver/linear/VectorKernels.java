package org.meniscus.solver.linear;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in vector instructions. Each loop body stays in one method, because a vector that
 * crosses a call which the JIT does not inline is allocated on the heap.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Double> D = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> F = FloatVector.SPECIES_PREFERRED;

  /** Returns the supertype, so that verifying {@link Kernels} does not load this class. */
  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  double dot(double[] a, int firstOfA, double[] b, int from, int to) {
    DoubleVector lanes = DoubleVector.zero(D);
    int i = from;
    for (; i <= to - D.length(); i += D.length()) {
      lanes =
          DoubleVector.fromArray(D, a, i - from + firstOfA)
              .mul(DoubleVector.fromArray(D, b, i))
              .add(lanes);
    }
    // reduceLanes may add in another order once compiled, and runs would not repeat exactly.
    double sum = 0;
    for (double lane : lanes.toArray()) {
      sum += lane;
    }
    for (; i < to; i++) {
      sum += a[i - from + firstOfA] * b[i];
    }
    return sum;
  }

  @Override
  void addScaled(double factor, double[] x, double[] y, int from, int to) {
    int i = from;
    for (; i <= to - D.length(); i += D.length()) {
      DoubleVector.fromArray(D, x, i)
          .mul(factor)
          .add(DoubleVector.fromArray(D, y, i))
          .intoArray(y, i);
    }
    super.addScaled(factor, x, y, i, to);
  }

  @Override
  public void laplacian(
      Lattice lattice, double[][] conductance, double[] x, double[] y, int from, int to) {
    int end = from + D.loopBound(to - from);
    Arrays.fill(y, from, end, 0);
    for (int axis = 0; axis < 3; axis++) {
      if (lattice.stride(axis) > 0) {
        addFlux(conductance[axis], lattice.stride(axis), x, y, from, end);
      }
    }
    super.laplacian(lattice, conductance, x, y, end, to);
  }

  private static void addFlux(double[] faces, int step, double[] x, double[] y, int from, int to) {
    for (int c = from; c < to; c += D.length()) {
      DoubleVector here = DoubleVector.fromArray(D, x, c);
      DoubleVector low = here.sub(DoubleVector.fromArray(D, x, c - step));
      DoubleVector high = here.sub(DoubleVector.fromArray(D, x, c + step));
      DoubleVector.fromArray(D, y, c)
          .add(low.mul(DoubleVector.fromArray(D, faces, c)))
          .add(high.mul(DoubleVector.fromArray(D, faces, c + step)))
          .intoArray(y, c);
    }
  }

  @Override
  void relax(GridLevel level, float weight, float[] x, float[] y, int from, int to) {
    int end = from + F.loopBound(to - from);
    gather(level, x, y, from, end);
    float[] diagonal = level.diagonal;
    float[] inverse = level.inverseDiagonal;
    for (int c = from; c < end; c += F.length()) {
      FloatVector kept =
          FloatVector.fromArray(F, diagonal, c).mul(1 - weight).mul(FloatVector.fromArray(F, x, c));
      FloatVector.fromArray(F, y, c)
          .mul(weight)
          .add(kept)
          .mul(FloatVector.fromArray(F, inverse, c))
          .intoArray(y, c);
    }
    super.relax(level, weight, x, y, end, to);
  }

  @Override
  void residual(GridLevel level, float[] x, float[] y, int from, int to) {
    int end = from + F.loopBound(to - from);
    gather(level, x, y, from, end);
    float[] diagonal = level.diagonal;
    for (int c = from; c < end; c += F.length()) {
      FloatVector.fromArray(F, y, c)
          .sub(FloatVector.fromArray(F, diagonal, c).mul(FloatVector.fromArray(F, x, c)))
          .intoArray(y, c);
    }
    super.residual(level, x, y, end, to);
  }

  /** y = b + the sum of conductance times x over the neighbours. */
  private static void gather(GridLevel level, float[] x, float[] y, int from, int to) {
    float[] sum = level.right;
    for (int axis = 0; axis < 3; axis++) {
      int step = level.lattice.stride(axis);
      if (step > 0) {
        addNeighbours(level.conductance[axis], step, x, sum, y, from, to);
        sum = y;
      }
    }
  }

  private static void addNeighbours(
      float[] faces, int step, float[] x, float[] sum, float[] y, int from, int to) {
    for (int c = from; c < to; c += F.length()) {
      FloatVector low = FloatVector.fromArray(F, x, c - step);
      FloatVector high = FloatVector.fromArray(F, x, c + step);
      FloatVector.fromArray(F, sum, c)
          .add(low.mul(FloatVector.fromArray(F, faces, c)))
          .add(high.mul(FloatVector.fromArray(F, faces, c + step)))
          .intoArray(y, c);
    }
  }
}
