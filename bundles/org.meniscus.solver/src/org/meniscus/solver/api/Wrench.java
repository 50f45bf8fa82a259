package org.meniscus.solver.api;

import org.meniscus.geometry.Vec3;

/** A force and its torque about a body's centre of mass, in world axes. */
public record Wrench(Vec3 force, Vec3 torque) {
  public static final Wrench NONE = of(Vec3.ZERO);

  /** A force through the centre of mass. */
  public static Wrench of(Vec3 force) {
    return new Wrench(force, Vec3.ZERO);
  }
}
