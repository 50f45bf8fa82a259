package org.meniscus.solver;

/** The simulation cannot go on. The message names the cause. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SimulationException(String cause) {
    super(cause);
  }
}
