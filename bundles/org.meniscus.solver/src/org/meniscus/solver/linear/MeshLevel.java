package org.meniscus.solver.linear;

import java.util.Arrays;

/** One level of {@link MeshMultigrid}: off-diagonal entries in compressed rows, and work arrays. */
final class MeshLevel {
  /** Rows that one thread sweeps in order; other blocks' values are taken from before the sweep. */
  static final int BLOCK = 4096;

  int rows;
  int[] start = new int[1];
  int[] column = {};
  float[] value = {};
  float[] diagonal = {};
  float[] inverseDiagonal = {};
  float[] right = {};
  float[] solution = {};
  float[] scratch = {};

  /** The coarser level's row that each row belongs to, or -1. */
  int[] aggregate = {};

  void resize(int rowCount, int entries) {
    rows = rowCount;
    start = Capacity.atLeast(start, rows + 1);
    column = Capacity.atLeast(column, entries);
    value = Capacity.atLeast(value, entries);
    diagonal = Capacity.atLeast(diagonal, rows);
    inverseDiagonal = Capacity.atLeast(inverseDiagonal, rows);
    right = Capacity.atLeast(right, rows);
    solution = Capacity.atLeast(solution, rows);
    scratch = Capacity.atLeast(scratch, rows);
    aggregate = Capacity.atLeast(aggregate, rows);
  }

  /** Gauss-Seidel from zero over one block, into the scratch array. */
  void forward(int from, int to) {
    float[] x = scratch;
    Arrays.fill(x, from, to, 0);
    for (int i = from; i < to; i++) {
      float sum = right[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        int j = column[e];
        if (j >= from && j < to) {
          sum -= value[e] * x[j];
        }
      }
      x[i] = sum * inverseDiagonal[i];
    }
  }

  /** The residual of the scratch array, into the solution array. */
  void residual(int from, int to) {
    float[] x = scratch;
    for (int i = from; i < to; i++) {
      float sum = right[i] - diagonal[i] * x[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        sum -= value[e] * x[column[e]];
      }
      solution[i] = sum;
    }
  }

  /** Gauss-Seidel backwards over one block, from the scratch array into the solution array. */
  void backward(int from, int to) {
    float[] x = solution;
    System.arraycopy(scratch, from, x, from, to - from);
    for (int i = to - 1; i >= from; i--) {
      float sum = right[i];
      for (int e = start[i], end = start[i + 1]; e < end; e++) {
        int j = column[e];
        sum -= value[e] * (j >= from && j < to ? x[j] : scratch[j]);
      }
      x[i] = sum * inverseDiagonal[i];
    }
  }
}
