package org.meniscus.solver.linear;

import java.util.Arrays;
import org.meniscus.solver.backend.Loops;

/**
 * One level of {@link GridMultigrid}: a seven-point operator and its work arrays.
 *
 * <p>Deep layers all have the same coefficients. Sweeps read them from the lowest such layer, tile
 * by tile, so that they stay in the cache and only the vectors come from memory.
 */
public final class GridLevel {
  private static final int TILE = 4096;
  private static final int LAYERS_PER_TILE = 8;

  /** Layers smaller than this are swept several at a time. */
  private static final int SMALL_LAYER = 1024;

  public final Lattice lattice;
  public final float[][] conductance;

  /** Conductance from each cell to zero pressure, through the membrane. */
  public final float[] leak;

  /** Of the conductances plus the leak; 0 outside the liquid. */
  public final float[] inverseDiagonal;

  /** The layers that hold liquid; everything above them is 0. */
  public int layers;

  /** Whether each layer has the coefficients of the one below. */
  final boolean[] repeats;

  /** How far before each layer the first with its coefficients lies in the arrays. */
  private final int[] shift;

  private final Loops loops;

  /** Work on the cells from {@code from} up to {@code to}, whose coefficients lie earlier. */
  interface Sweep {
    void run(int from, int to, int shift);
  }

  GridLevel(Lattice lattice, Loops loops) {
    this.lattice = lattice;
    this.loops = loops;
    int length = lattice.length();
    conductance = new float[3][length];
    leak = new float[length];
    inverseDiagonal = new float[length];
    repeats = new boolean[lattice.nz()];
    shift = new int[lattice.nz()];
  }

  void useLayers(int wet) {
    if (wet < layers) {
      for (float[] array : coefficients()) {
        Arrays.fill(array, lattice.index(0, 0, wet), lattice.index(0, 0, layers), 0);
      }
    }
    layers = wet;
  }

  /** Call when conductances and leaks are set. */
  void finish() {
    eachLayer(
        (from, to) -> {
          for (int k = from; k < to; k++) {
            repeats[k] = k > 0 && isLikeBelow(k);
            if (!repeats[k]) {
              invertDiagonal(lattice.index(0, 0, k), lattice.index(0, 0, k + 1));
            }
          }
        });
    for (int k = 1; k < layers; k++) {
      shift[k] = repeats[k] ? shift[k - 1] + lattice.layer() : 0;
    }
    eachLayer(
        (from, to) -> {
          for (int k = from; k < to; k++) {
            int first = lattice.index(0, 0, k);
            if (repeats[k]) {
              System.arraycopy(
                  inverseDiagonal, first - shift[k], inverseDiagonal, first, lattice.layer());
            }
          }
        });
  }

  /** Visits every cell of the wet layers. */
  void sweep(Sweep work) {
    int layer = lattice.layer();
    if (layer < SMALL_LAYER) {
      loops.run(layers * layer, TILE, (from, to) -> work.run(layer + from, layer + to, 0));
      return;
    }
    int tiles = (layer + TILE - 1) / TILE;
    int stacks = (layers + LAYERS_PER_TILE - 1) / LAYERS_PER_TILE;
    loops.run(
        tiles * stacks,
        1,
        (task, end) -> {
          int from = (int) ((long) layer * (task % tiles) / tiles);
          int to = (int) ((long) layer * (task % tiles + 1) / tiles);
          int stack = task / tiles;
          for (int k = layers * stack / stacks; k < layers * (stack + 1) / stacks; k++) {
            work.run((k + 1) * layer + from, (k + 1) * layer + to, shift[k]);
          }
        });
  }

  /** Visits ranges of the wet layers. */
  void eachLayer(Loops.Block work) {
    loops.run(layers, 1 + TILE / lattice.layer(), work);
  }

  /** Empties the layers below and above the liquid, which sweeps read but do not write. */
  void clearRim(float[] vector) {
    Arrays.fill(vector, 0, lattice.layer(), 0);
    Arrays.fill(vector, lattice.index(0, 0, layers), lattice.length(layers), 0);
  }

  /** The conductances along each axis, then the leak. */
  float[][] coefficients() {
    return new float[][] {conductance[0], conductance[1], conductance[2], leak};
  }

  private boolean isLikeBelow(int k) {
    int first = lattice.index(0, 0, k);
    return isLikeBelow(leak, first)
        && isLikeBelow(conductance[2], first + lattice.layer())
        && isLikeBelow(conductance[2], first)
        && isLikeBelow(conductance[1], first)
        && isLikeBelow(conductance[0], first);
  }

  private boolean isLikeBelow(float[] array, int first) {
    int layer = lattice.layer();
    return Arrays.equals(array, first, first + layer, array, first - layer, first);
  }

  private void invertDiagonal(int from, int to) {
    int row = lattice.row();
    int layer = lattice.layer();
    float[] cx = conductance[0];
    float[] cy = conductance[1];
    float[] cz = conductance[2];
    for (int c = from; c < to; c++) {
      float sum = leak[c] + cx[c] + cx[c + 1] + cy[c] + cy[c + row] + cz[c] + cz[c + layer];
      inverseDiagonal[c] = sum > Float.MIN_NORMAL ? 1 / sum : 0;
    }
  }
}
