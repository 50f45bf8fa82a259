package org.meniscus.solver.linear;

/** A matrix in compressed rows: row i holds entries {@code start[i]} up to {@code start[i + 1]}. */
public final class SparseRows {
  public int rows;
  public int[] start = new int[1];
  public int[] column = {};
  public double[] value = {};

  public void resize(int rowCount, int entries) {
    rows = rowCount;
    start = Capacity.atLeast(start, rowCount + 1);
    column = Capacity.atLeast(column, entries);
    value = Capacity.atLeast(value, entries);
  }

  /** The product of one row with {@code x}. */
  public double times(int row, double[] x) {
    int[] columns = column;
    double[] values = value;
    double sum = 0;
    for (int e = start[row], end = start[row + 1]; e < end; e++) {
      sum += values[e] * x[columns[e]];
    }
    return sum;
  }
}
