package org.meniscus.solver.backend;

/**
 * Solves one simulation's systems, on the thread that steps it.
 *
 * <p>The caller measures residuals in double precision and asks for corrections until its tolerance
 * is met, so a solver may work in any precision. Failures are {@link BackendException}s.
 */
public interface LinearSolver extends AutoCloseable {
  /** Takes on a matrix. Its arrays stay unchanged until the last {@link #correct} for it. */
  void prepare(CoupledSystem system);

  /**
   * Adds to {@code solution} an approximation to the inverse matrix times {@code residual}.
   *
   * @param norm the residual's, in the system's weights
   * @param goal the norm that is small enough; it is less than {@code norm}
   */
  Pass correct(double[] residual, double norm, double goal, double[] solution);

  /** Releases all that it holds. */
  @Override
  void close();

  /**
   * What one correction took.
   *
   * @param reached true only if the goal is surely met; the caller then does not check
   */
  record Pass(int iterations, boolean reached) {}
}
