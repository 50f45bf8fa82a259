package org.meniscus.solver;

/**
 * How the equations are solved.
 *
 * @param tolerance residual of the linear solve, relative to that of the last step's solution
 * @param membraneThickness in cells
 * @param solves 2 for the full step, 1 to leave out the first solve
 * @param timeStep in seconds, or 0 for the automatic one
 */
public record Numerics(
    Method method, double tolerance, double membraneThickness, int solves, double timeStep) {
  public static final Numerics DEFAULT = new Numerics(Method.MULTIGRID, 1e-3, 0.02, 2, 0);

  /** The linear solver. */
  public enum Method {
    MULTIGRID,
    DPCG
  }
}
