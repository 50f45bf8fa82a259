package org.meniscus.solver;

import java.util.Set;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Vec3;

/**
 * A rigid body at time 0.
 *
 * @param shape in any frame; the solver puts its centre of mass at {@code position}
 * @param spin angular velocity in world axes, rad/s
 * @param lockedAxes world axes (0, 1, 2) along which the centre of mass is held
 */
public record Body(
    String name,
    Shape shape,
    double density,
    Vec3 position,
    Rotation orientation,
    Vec3 velocity,
    Vec3 spin,
    Set<Integer> lockedAxes) {
  public Body {
    lockedAxes = Set.copyOf(lockedAxes);
  }

  public double mass() {
    return density * shape.massProperties().volume();
  }
}
