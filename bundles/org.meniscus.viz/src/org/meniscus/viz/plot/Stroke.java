package org.meniscus.viz.plot;

import org.meniscus.geometry.Vec3;

/** A directed segment in an upright plane: u runs along the plane and z up. */
public record Stroke(double u0, double z0, double u1, double z1) {
  /** Its shadow on the x-z plane. */
  public static Stroke between(Vec3 from, Vec3 to) {
    return new Stroke(from.x(), from.z(), to.x(), to.z());
  }

  public double zAt(double u) {
    return z0 + (z1 - z0) * (u - u0) / (u1 - u0);
  }
}
