package org.meniscus.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meniscus.solver.parallel.Workers;

/**
 * A single-precision V-cycle by aggregation for a mesh's stiffness plus mass. Where the mesh is far
 * finer than the grid, stiffness outweighs mass a hundredfold and a diagonal is no preconditioner.
 */
public final class MeshMultigrid {
  /** Piecewise constant interpolation overstates stiffness, so its corrections fall short. */
  private static final float OVERSHOOT = 1.2f;

  private static final int MOST_LEVELS = 12;

  private final List<MeshLevel> levels = new ArrayList<>();
  private final Aggregation aggregation = new Aggregation();
  private final Workers workers;
  private int depth;

  /** The caller's index of each row of the finest level, and the reverse. */
  private int[] source = {};

  private int[] rowOf = {};

  public MeshMultigrid(Workers workers) {
    this.workers = workers;
    for (int i = 0; i < MOST_LEVELS; i++) {
      levels.add(new MeshLevel());
    }
  }

  /** Builds all levels for the rows that are {@code active}; the others are held at 0. */
  public void update(SparseRows offDiagonal, double[] diagonal, boolean[] active) {
    source = Capacity.atLeast(source, offDiagonal.rows);
    rowOf = Capacity.atLeast(rowOf, offDiagonal.rows);
    int rows = 0;
    for (int i = 0; i < offDiagonal.rows; i++) {
      rowOf[i] = rows;
      if (active[i]) {
        source[rows++] = i;
      }
    }
    MeshLevel finest = levels.get(0);
    finest.resize(rows);
    workers.run(
        rows,
        MeshLevel.BLOCK,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            int i = source[row];
            finest.open(row);
            finest.add(row, row, (float) diagonal[i]);
            for (int e = offDiagonal.start[i]; e < offDiagonal.start[i + 1]; e++) {
              if (active[offDiagonal.column[e]]) {
                finest.add(row, rowOf[offDiagonal.column[e]], (float) offDiagonal.value[e]);
              }
            }
            finest.close(row);
          }
        });
    for (depth = 1; depth < MOST_LEVELS; depth++) {
      aggregation.coarsen(levels.get(depth - 1), levels.get(depth));
      if (levels.get(depth).rows == 0) {
        break;
      }
    }
  }

  /** Replaces a right-hand side with an approximate solution, in the active rows only. */
  public void solve(double[] values) {
    MeshLevel finest = levels.get(0);
    workers.run(
        finest.rows,
        MeshLevel.BLOCK,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            finest.right[row] = (float) values[source[row]];
          }
        });
    cycle(0);
    workers.run(
        finest.rows,
        MeshLevel.BLOCK,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            values[source[row]] = finest.solution[row];
          }
        });
  }

  private void cycle(int at) {
    MeshLevel level = levels.get(at);
    level.clear();
    workers.run(level.rows, MeshLevel.BLOCK, level::forward);
    if (at + 1 < depth) {
      MeshLevel coarse = levels.get(at + 1);
      level.share();
      workers.run(level.rows, MeshLevel.BLOCK, level::measureResidual);
      int[] aggregate = level.aggregate;
      Arrays.fill(coarse.right, 0, coarse.rows, 0);
      for (int i = 0; i < level.rows; i++) {
        if (aggregate[i] >= 0) {
          coarse.right[aggregate[i]] += level.residual[i];
        }
      }
      cycle(at + 1);
      for (int i = 0; i < level.rows; i++) {
        if (aggregate[i] >= 0) {
          level.solution[i] += OVERSHOOT * coarse.solution[aggregate[i]];
        }
      }
    }
    level.share();
    workers.run(level.rows, MeshLevel.BLOCK, level::backward);
  }
}
