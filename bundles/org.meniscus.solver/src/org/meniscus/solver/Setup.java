package org.meniscus.solver;

import java.util.List;

/**
 * Everything that stays constant in a simulation, in any consistent units.
 *
 * @param gravity its magnitude; it points down z
 * @param damping rate in 1/s at which all velocities are drained
 */
public record Setup(
    Tank tank,
    Liquid liquid,
    List<Body> bodies,
    double gravity,
    double damping,
    Numerics numerics) {
  public Setup {
    bodies = List.copyOf(bodies);
  }
}
