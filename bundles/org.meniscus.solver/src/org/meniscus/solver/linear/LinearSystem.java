package org.meniscus.solver.linear;

/** A symmetric matrix, known by its action. Rows that are not in use hold 0 in every vector. */
public interface LinearSystem {
  int size();

  /** y = A x. */
  void apply(double[] x, double[] y);

  /** z = an approximation to the inverse of A, times r. */
  void precondition(double[] r, double[] z);

  /** Weights that give the squares of all rows' residuals one unit, that of an energy. */
  double[] weights();
}
