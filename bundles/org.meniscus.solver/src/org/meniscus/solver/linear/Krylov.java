package org.meniscus.solver.linear;

import org.meniscus.solver.backend.Backend;
import org.meniscus.solver.backend.LinearSolver;

/** An iteration that finds one correction, as {@link LinearSolver#correct} asks. */
public interface Krylov {
  static Krylov of(Backend.Method method, KrylovSpace space) {
    return method == Backend.Method.MULTIGRID ? new Gmres(space) : new ConjugateGradients(space);
  }

  LinearSolver.Pass correct(double[] residual, double norm, double goal, double[] solution);
}
