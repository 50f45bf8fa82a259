package org.meniscus.run.compile;

import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.value.Vector;

/** Turns the model's vectors, planar or not and given or not, into the solver's. */
final class Vectors {
  private Vectors() {}

  /** {@code x y z}, or {@code x z} in a planar scene. */
  static Vec3 space(Vector vector) {
    if (vector == null) {
      return Vec3.ZERO;
    }
    return vector.size() == 2
        ? new Vec3(vector.get(0), 0, vector.get(1))
        : new Vec3(vector.get(0), vector.get(1), vector.get(2));
  }

  /** About x, y and z, or about y alone in a planar scene. */
  static Vec3 turn(Vector vector) {
    return vector != null && vector.size() == 1 ? new Vec3(0, vector.get(0), 0) : space(vector);
  }

  /** Degrees about the fixed x, y and z axes, in that order. */
  static Rotation rotation(Vector degrees) {
    Vec3 angles = turn(degrees).times(Math.PI / 180);
    return Rotation.about(new Vec3(angles.x(), 0, 0))
        .then(Rotation.about(new Vec3(0, angles.y(), 0)))
        .then(Rotation.about(new Vec3(0, 0, angles.z())));
  }
}
