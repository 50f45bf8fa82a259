package org.meniscus.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.meniscus.solver.parallel.Workers;

/** A single-precision V-cycle for the grid's Laplacian plus a diagonal leak. */
public final class GridMultigrid {
  private static final int BLOCK = 2048;

  // Reciprocal Chebyshev roots for [1/3, 2], the part of the spectrum that no coarser grid sees.
  private static final float SHORT_STEP = 0.5695f;
  private static final float LONG_STEP = 1.7319f;

  private final List<GridLevel> levels = new ArrayList<>();
  private final Workers workers;

  public GridMultigrid(Lattice finest, Workers workers) {
    this.workers = workers;
    Lattice lattice = finest;
    levels.add(new GridLevel(lattice));
    while (lattice.nx() * lattice.ny() * lattice.nz() > 1) {
      lattice = lattice.coarsened();
      levels.add(new GridLevel(lattice));
    }
  }

  /**
   * Builds all levels.
   *
   * @param fullFace the conductance of a fully open face
   */
  public void update(double[][] conductance, double[] leak, int layers, double fullFace) {
    GridLevel finest = levels.get(0);
    finest.useLayers(layers);
    sweep(
        finest,
        (from, to) -> {
          for (int axis = 0; axis < 3; axis++) {
            narrow(conductance[axis], finest.conductance[axis], from, to);
          }
          narrow(leak, finest.leak, from, to);
        });
    sweep(finest, finest::sumDiagonal);
    for (int depth = 1; depth < levels.size(); depth++) {
      GridLevel fine = levels.get(depth - 1);
      GridLevel coarse = levels.get(depth);
      float face = (float) (fine.lattice.planar() ? fullFace : Math.scalb(fullFace, depth - 1));
      coarse.useLayers((fine.layers + 1) / 2);
      eachLayer(coarse, k -> coarse.coarsen(fine, k, face));
      sweep(coarse, coarse::sumDiagonal);
    }
  }

  /** Replaces a right-hand side, laid out as the lattice, with an approximate solution. */
  public void solve(double[] values) {
    GridLevel finest = levels.get(0);
    sweep(finest, (from, to) -> narrow(values, finest.right, from, to));
    cycle(0);
    sweep(
        finest,
        (from, to) -> {
          for (int c = from; c < to; c++) {
            values[c] = finest.solution[c];
          }
        });
    Lattice lattice = finest.lattice;
    Arrays.fill(values, 0, lattice.layer(), 0);
    Arrays.fill(values, lattice.index(0, 0, finest.layers), lattice.length(finest.layers), 0);
  }

  private void cycle(int depth) {
    GridLevel level = levels.get(depth);
    if (depth == levels.size() - 1) {
      int only = level.lattice.index(0, 0, 0);
      level.solution[only] = level.right[only] * level.inverseDiagonal[only];
      return;
    }
    Kernels kernels = Kernels.BEST;
    float[] x = level.solution;
    float[] y = level.scratch;
    sweep(
        level,
        (from, to) -> {
          for (int c = from; c < to; c++) {
            y[c] = SHORT_STEP * level.right[c] * level.inverseDiagonal[c];
          }
        });
    sweep(level, (from, to) -> kernels.relax(level, LONG_STEP, y, x, from, to));
    sweep(level, (from, to) -> kernels.residual(level, x, y, from, to));
    GridLevel coarse = levels.get(depth + 1);
    eachLayer(coarse, k -> coarse.restrict(level, k));
    cycle(depth + 1);
    eachLayer(coarse, k -> coarse.prolong(level, k));
    sweep(level, (from, to) -> kernels.relax(level, LONG_STEP, x, y, from, to));
    sweep(level, (from, to) -> kernels.relax(level, SHORT_STEP, y, x, from, to));
  }

  private void sweep(GridLevel level, Workers.Block work) {
    int first = level.lattice.layer();
    workers.run(level.count(), BLOCK, (from, to) -> work.run(first + from, first + to));
  }

  private void eachLayer(GridLevel level, IntConsumer work) {
    workers.run(
        level.layers,
        1 + BLOCK / (4 * level.lattice.layer()),
        (from, to) -> {
          for (int k = from; k < to; k++) {
            work.accept(k);
          }
        });
  }

  private static void narrow(double[] source, float[] target, int from, int to) {
    for (int c = from; c < to; c++) {
      target[c] = (float) source[c];
    }
  }
}
