package org.meniscus.exchange.urdf;

import java.util.Optional;
import org.meniscus.geometry.Mat3;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Vec3;

/** A frame within the robot's own, in metres. */
record Pose(Vec3 origin, Rotation turn) {
  static final Pose ROOT = new Pose(Vec3.ZERO, Rotation.NONE);

  /** Below this cosine of the pitch, roll and yaw are one and the same turn. */
  private static final double UPRIGHT = 1e-8;

  /** The frame that the {@code origin} child of an element puts within this one. */
  Pose within(Tag owner) throws UrdfException {
    Optional<Tag> given = owner.first("origin");
    if (given.isEmpty()) {
      return this;
    }
    Vec3 rpy = given.get().triple("rpy", Vec3.ZERO);
    return new Pose(
        origin.plus(turn.matrix().times(given.get().triple("xyz", Vec3.ZERO))),
        Rotation.about(Vec3.X.times(rpy.x()))
            .then(Rotation.about(Vec3.Y.times(rpy.y())))
            .then(Rotation.about(Vec3.Z.times(rpy.z())))
            .then(turn));
  }

  /** Degrees about the fixed x, y and z axes in turn, as a scene gives a rotation. */
  Vec3 degrees() {
    Mat3 m = turn.matrix();
    double level = Math.hypot(m.get(0, 0), m.get(1, 0));
    double pitch = Math.atan2(-m.get(2, 0), level);
    Vec3 radians =
        level < UPRIGHT
            ? new Vec3(Math.atan2(-m.get(1, 2), m.get(1, 1)), pitch, 0)
            : new Vec3(
                Math.atan2(m.get(2, 1), m.get(2, 2)), pitch, Math.atan2(m.get(1, 0), m.get(0, 0)));
    return radians.times(180 / Math.PI);
  }
}
