package org.meniscus.solver.linear;

import java.util.Arrays;

/**
 * One level of {@link MeshMultigrid}. Every row has the same number of slots, padded with zeros: a
 * processor cannot predict the ends of rows that hold five to seven entries.
 */
public final class MeshLevel {
  /** Rows that one thread sweeps in order; other blocks' values are taken from before the sweep. */
  static final int BLOCK = 4096;

  /** Off-diagonal slots per row. The rare entry that finds none is added to the diagonal. */
  public static final int WIDTH = 8;

  public int rows;
  public float[] value = {};
  public float[] diagonal = {};
  public float[] inverseDiagonal = {};
  float[] right = {};
  float[] residual = {};

  /** The solution, followed by its copy from before the sweep. */
  float[] solution = {};

  /** The coarser level's row that each row belongs to, or -1. */
  public int[] aggregate = {};

  /** The number of slots that each row uses. */
  public int[] used = {};

  /** Each slot's index in the solution array: in the copy if the column is another block's. */
  private int[] place = {};

  void resize(int rowCount) {
    rows = rowCount;
    place = Capacity.atLeast(place, WIDTH * rows);
    value = Capacity.atLeast(value, WIDTH * rows);
    diagonal = Capacity.atLeast(diagonal, rows);
    inverseDiagonal = Capacity.atLeast(inverseDiagonal, rows);
    right = Capacity.atLeast(right, rows);
    residual = Capacity.atLeast(residual, rows);
    solution = Capacity.atLeast(solution, 2 * rows);
    aggregate = Capacity.atLeast(aggregate, rows);
    used = Capacity.atLeast(used, rows);
  }

  public int column(int slot) {
    return place[slot] < rows ? place[slot] : place[slot] - rows;
  }

  /** Empties a row. Fill it with {@link #add} and end with {@link #close}. */
  void open(int row) {
    used[row] = 0;
    diagonal[row] = 0;
  }

  void add(int row, int column, float entry) {
    if (column == row || used[row] == WIDTH) {
      diagonal[row] += entry;
    } else {
      int slot = WIDTH * row + used[row]++;
      place[slot] = column / BLOCK == row / BLOCK ? column : rows + column;
      value[slot] = entry;
    }
  }

  void close(int row) {
    for (int slot = WIDTH * row + used[row]; slot < WIDTH * (row + 1); slot++) {
      place[slot] = row;
      value[slot] = 0;
    }
    inverseDiagonal[row] = diagonal[row] > 0 ? 1 / diagonal[row] : 0;
  }

  void clear() {
    Arrays.fill(solution, 0, 2 * rows, 0);
  }

  /** Lets every block see the others' latest values. */
  void share() {
    System.arraycopy(solution, 0, solution, rows, rows);
  }

  /** Gauss-Seidel over one block. */
  void forward(int from, int to) {
    for (int i = from; i < to; i++) {
      solution[i] = (right[i] - neighbours(i)) * inverseDiagonal[i];
    }
  }

  void backward(int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      solution[i] = (right[i] - neighbours(i)) * inverseDiagonal[i];
    }
  }

  void measureResidual(int from, int to) {
    for (int i = from; i < to; i++) {
      residual[i] = right[i] - diagonal[i] * solution[i] - neighbours(i);
    }
  }

  private float neighbours(int row) {
    float[] x = solution;
    float[] a = value;
    int[] at = place;
    int s = WIDTH * row;
    float first = a[s] * x[at[s]] + a[s + 1] * x[at[s + 1]];
    float second = a[s + 2] * x[at[s + 2]] + a[s + 3] * x[at[s + 3]];
    float third = a[s + 4] * x[at[s + 4]] + a[s + 5] * x[at[s + 5]];
    float fourth = a[s + 6] * x[at[s + 6]] + a[s + 7] * x[at[s + 7]];
    return (first + second) + (third + fourth);
  }
}
