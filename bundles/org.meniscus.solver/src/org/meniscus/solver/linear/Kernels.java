package org.meniscus.solver.linear;

/** The innermost loops, in plain Java. {@link VectorKernels} overrides them where it can run. */
public class Kernels {
  /** The fastest kernels that this JVM can run. */
  public static final Kernels BEST =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          ? VectorKernels.create()
          : new Kernels();

  Kernels() {}

  /** The product of a range of {@code b} with as much of {@code a} from {@code firstOfA} on. */
  double dot(double[] a, int firstOfA, double[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i - from + firstOfA] * b[i];
    }
    return sum;
  }

  /** y += factor x. */
  void addScaled(double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /** y = the sum over a cell's faces of conductance times the drop in x across the face. */
  public void laplacian(
      Lattice lattice, double[][] conductance, double[] x, double[] y, int from, int to) {
    int row = lattice.row();
    int layer = lattice.layer();
    double[] cx = conductance[0];
    double[] cy = conductance[1];
    double[] cz = conductance[2];
    for (int c = from; c < to; c++) {
      double here = x[c];
      y[c] =
          cx[c] * (here - x[c - 1])
              + cx[c + 1] * (here - x[c + 1])
              + cy[c] * (here - x[c - row])
              + cy[c + row] * (here - x[c + row])
              + cz[c] * (here - x[c - layer])
              + cz[c + layer] * (here - x[c + layer]);
    }
  }

  /** One Jacobi sweep: y = x + weight (b - A x) / diagonal, and 0 outside the liquid. */
  void relax(GridLevel level, float weight, float[] x, float[] y, int from, int to) {
    for (int c = from; c < to; c++) {
      float step = level.right[c] + neighbours(level, x, c);
      float kept = (1 - weight) * level.diagonal[c] * x[c];
      y[c] = (weight * step + kept) * level.inverseDiagonal[c];
    }
  }

  /** y = b - A x. */
  void residual(GridLevel level, float[] x, float[] y, int from, int to) {
    for (int c = from; c < to; c++) {
      y[c] = level.right[c] + neighbours(level, x, c) - level.diagonal[c] * x[c];
    }
  }

  private static float neighbours(GridLevel level, float[] x, int c) {
    int row = level.lattice.row();
    int layer = level.lattice.layer();
    float[][] faces = level.conductance;
    return faces[0][c] * x[c - 1]
        + faces[0][c + 1] * x[c + 1]
        + faces[1][c] * x[c - row]
        + faces[1][c + row] * x[c + row]
        + faces[2][c] * x[c - layer]
        + faces[2][c + layer] * x[c + layer];
  }
}
