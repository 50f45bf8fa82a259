package org.meniscus.solver.backend;

/**
 * A matrix in compressed rows: row i holds entries {@code start[i]} up to {@code start[i + 1]}.
 * Columns come in any order, and entries in the same place add up. The arrays may be longer than
 * needed.
 */
public record SparseMatrix(int rows, int[] start, int[] column, double[] value) {}
