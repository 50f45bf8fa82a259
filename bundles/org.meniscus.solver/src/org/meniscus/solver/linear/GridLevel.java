package org.meniscus.solver.linear;

import java.util.Arrays;

/** One level of {@link GridMultigrid}: a seven-point operator and its work arrays. */
final class GridLevel {
  final Lattice lattice;
  final float[][] conductance;

  /** Conductance from each cell to zero pressure, through the membrane. */
  final float[] leak;

  final float[] diagonal;
  final float[] inverseDiagonal;
  final float[] right;
  final float[] solution;
  final float[] scratch;

  /** The layers that hold liquid; everything above them is 0. */
  int layers;

  GridLevel(Lattice lattice) {
    this.lattice = lattice;
    int length = lattice.length();
    conductance = new float[3][length];
    leak = new float[length];
    diagonal = new float[length];
    inverseDiagonal = new float[length];
    right = new float[length];
    solution = new float[length];
    scratch = new float[length];
  }

  int count() {
    return layers * lattice.layer();
  }

  void useLayers(int wet) {
    if (wet < layers) {
      float[][] arrays = {conductance[0], conductance[1], conductance[2], leak, solution, scratch};
      for (float[] array : arrays) {
        Arrays.fill(array, lattice.index(0, 0, wet), lattice.index(0, 0, layers), 0);
      }
    }
    layers = wet;
  }

  void sumDiagonal(int from, int to) {
    int row = lattice.row();
    int layer = lattice.layer();
    float[] cx = conductance[0];
    float[] cy = conductance[1];
    float[] cz = conductance[2];
    for (int c = from; c < to; c++) {
      float sum = leak[c] + cx[c] + cx[c + 1] + cy[c] + cy[c + row] + cz[c] + cz[c + layer];
      diagonal[c] = sum;
      inverseDiagonal[c] = sum > Float.MIN_NORMAL ? 1 / sum : 0;
    }
  }

  /**
   * Sets layer {@code k} from the finer level. A coarse face is twice as long, so it conducts half
   * the sum of its parts; a leak gains half a fine cell of liquid in series.
   *
   * @param fullFace the conductance of a fully open face on the finer level
   */
  void coarsen(GridLevel fine, int k, float fullFace) {
    for (float[] array : new float[][] {conductance[0], conductance[1], conductance[2], leak}) {
      Arrays.fill(array, lattice.index(0, 0, k), lattice.index(0, 0, k + 1), 0);
    }
    for (int fk = 2 * k; fk < Math.min(2 * k + 2, fine.layers); fk++) {
      for (int fj = 0; fj < fine.lattice.ny(); fj++) {
        int source = fine.lattice.index(0, fj, fk);
        int target = lattice.index(0, fj / 2, k);
        float shareY = fj % 2 == 0 ? 0.5f : 0;
        float shareZ = fk % 2 == 0 ? 0.5f : 0;
        for (int fi = 0; fi < fine.lattice.nx(); fi++) {
          int f = source + fi;
          int c = target + (fi >> 1);
          conductance[0][c] += 0.5f * (1 - (fi & 1)) * fine.conductance[0][f];
          conductance[1][c] += shareY * fine.conductance[1][f];
          conductance[2][c] += shareZ * fine.conductance[2][f];
          leak[c] += fine.leak[f] / (1 + fine.leak[f] / (2 * fullFace));
        }
      }
    }
  }

  /** Sums the finer level's residual, held in its scratch array, into layer {@code k}. */
  void restrict(GridLevel fine, int k) {
    Arrays.fill(right, lattice.index(0, 0, k), lattice.index(0, 0, k + 1), 0);
    float[] residual = fine.scratch;
    for (int fk = 2 * k; fk < Math.min(2 * k + 2, fine.layers); fk++) {
      for (int fj = 0; fj < fine.lattice.ny(); fj++) {
        int source = fine.lattice.index(0, fj, fk);
        int target = lattice.index(0, fj / 2, k);
        for (int i = 0; i < lattice.nx(); i++) {
          right[target + i] += residual[source + 2 * i] + residual[source + 2 * i + 1];
        }
      }
    }
  }

  /** Adds layer {@code k} of this level's solution to the finer level's. */
  void prolong(GridLevel fine, int k) {
    float[] into = fine.solution;
    for (int fk = 2 * k; fk < Math.min(2 * k + 2, fine.layers); fk++) {
      for (int fj = 0; fj < fine.lattice.ny(); fj++) {
        int target = fine.lattice.index(0, fj, fk);
        int source = lattice.index(0, fj / 2, k);
        for (int i = 0; i < lattice.nx(); i++) {
          into[target + 2 * i] += solution[source + i];
          into[target + 2 * i + 1] += solution[source + i];
        }
      }
    }
  }
}
