package org.meniscus.solver.linear;

import java.util.Arrays;
import org.meniscus.solver.backend.Loops;

/** Moves coefficients and vectors between a grid and the next coarser one. */
final class GridTransfer {
  private static final Kernels KERNELS = Kernels.BEST;
  private static final int CELLS = 1024;

  private final GridLevel fine;
  private final GridLevel coarse;
  private final Loops loops;

  /** One fine row, with its spare entry. */
  private final ThreadLocal<float[]> line;

  GridTransfer(GridLevel fine, GridLevel coarse, Loops loops) {
    this.fine = fine;
    this.coarse = coarse;
    this.loops = loops;
    int length = 2 * coarse.lattice.nx();
    line = ThreadLocal.withInitial(() -> new float[length]);
  }

  /**
   * Sets the coarse level. A coarse face is twice as long, so it conducts half the sum of its
   * parts; a leak gains half a fine cell of liquid in series.
   *
   * @param fullFace the conductance of a fully open face on the finer level
   */
  void coarsen(float fullFace) {
    coarse.useLayers((fine.layers + 1) / 2);
    float[][] arrays = coarse.coefficients();
    int layer = coarse.lattice.layer();
    coarse.eachLayer(
        (from, to) -> {
          for (int k = from; k < to; k++) {
            if (!isLikeBelow(k)) {
              for (float[] array : arrays) {
                Arrays.fill(array, (k + 1) * layer, (k + 2) * layer, 0);
              }
              sumLayer(k, fullFace);
            }
          }
        });
    for (int k = 1; k < coarse.layers; k++) {
      for (int a = 0; a < arrays.length && isLikeBelow(k); a++) {
        System.arraycopy(arrays[a], k * layer, arrays[a], (k + 1) * layer, layer);
      }
    }
    coarse.finish();
  }

  /** Sums a fine residual into the coarse right-hand side. */
  void restrict(float[] residual, float[] right) {
    int nx = coarse.lattice.nx();
    eachRow(
        (from, to) -> {
          float[] sum = line.get();
          for (int row = from; row < to; row++) {
            System.arraycopy(residual, child(row, 0), sum, 0, 2 * nx);
            for (int n = 1; n < 4; n++) {
              int source = child(row, n);
              if (source >= 0) {
                KERNELS.blend(1, sum, 0, 1, residual, source, 2 * nx);
              }
            }
            int target = coarseRow(row);
            for (int i = 0; i < nx; i++) {
              right[target + i] = sum[2 * i] + sum[2 * i + 1];
            }
          }
        });
  }

  /** Adds a coarse correction to the fine solution. */
  void prolong(float[] correction, float[] solution) {
    int nx = coarse.lattice.nx();
    eachRow(
        (from, to) -> {
          float[] spread = line.get();
          for (int row = from; row < to; row++) {
            int source = coarseRow(row);
            for (int i = 0; i < nx; i++) {
              spread[2 * i] = correction[source + i];
              spread[2 * i + 1] = correction[source + i];
            }
            for (int n = 0; n < 4; n++) {
              int target = child(row, n);
              if (target >= 0) {
                KERNELS.blend(1, solution, target, 1, spread, 0, 2 * nx);
              }
            }
          }
        });
  }

  private void eachRow(Loops.Block work) {
    loops.run(coarse.layers * coarse.lattice.ny(), 1 + CELLS / coarse.lattice.nx(), work);
  }

  private int coarseRow(int row) {
    int ny = coarse.lattice.ny();
    return coarse.lattice.index(0, row % ny, row / ny);
  }

  /** Where the n-th of the four fine rows in a coarse row starts, or -1 if there is no such row. */
  private int child(int row, int n) {
    int ny = coarse.lattice.ny();
    int j = 2 * (row % ny) + (n & 1);
    int k = 2 * (row / ny) + (n >> 1);
    return j < fine.lattice.ny() && k < fine.layers ? fine.lattice.index(0, j, k) : -1;
  }

  private boolean isLikeBelow(int k) {
    boolean[] repeats = fine.repeats;
    return k > 0
        && 2 * k + 1 < fine.layers
        && repeats[2 * k - 1]
        && repeats[2 * k]
        && repeats[2 * k + 1];
  }

  private void sumLayer(int k, float fullFace) {
    float[][] conductance = coarse.conductance;
    for (int fk = 2 * k; fk < Math.min(2 * k + 2, fine.layers); fk++) {
      for (int fj = 0; fj < fine.lattice.ny(); fj++) {
        int source = fine.lattice.index(0, fj, fk);
        int target = coarse.lattice.index(0, fj / 2, k);
        float shareY = fj % 2 == 0 ? 0.5f : 0;
        float shareZ = fk % 2 == 0 ? 0.5f : 0;
        for (int i = 0; i < coarse.lattice.nx(); i++) {
          int f = source + 2 * i;
          int c = target + i;
          conductance[0][c] += 0.5f * fine.conductance[0][f];
          conductance[1][c] += shareY * (fine.conductance[1][f] + fine.conductance[1][f + 1]);
          conductance[2][c] += shareZ * (fine.conductance[2][f] + fine.conductance[2][f + 1]);
          coarse.leak[c] += inSeries(fine.leak[f], fullFace) + inSeries(fine.leak[f + 1], fullFace);
        }
      }
    }
  }

  private static float inSeries(float leak, float fullFace) {
    return leak == 0 ? 0 : leak / (1 + leak / (2 * fullFace));
  }
}
