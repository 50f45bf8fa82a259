package org.meniscus.run.compile;

import java.util.Optional;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.scene.Ending;
import org.meniscus.model.scene.Gait;
import org.meniscus.model.scene.JointType;
import org.meniscus.model.scene.Key;
import org.meniscus.model.scene.Keyframes;
import org.meniscus.model.scene.Link;
import org.meniscus.solver.Drive;
import org.meniscus.solver.Joint;

/** Builds the joint of a sound link, in world axes and radians. */
final class Joints {
  private Joints() {}

  /** The body's frame has this origin and turn in the world. */
  static Joint of(Link link, int parent, Vec3 origin, Rotation turn) {
    double unit = link.getJoint() == JointType.REVOLUTE ? Math.PI / 180 : 1;
    Vec3 axis = link.getAxis() == null ? Vec3.Y : Vectors.space(link.getAxis());
    return new Joint(
        parent,
        Joint.Type.valueOf(link.getJoint().name()),
        origin.plus(turn.matrix().times(Vectors.space(link.getAnchor()))),
        turn.matrix().times(axis),
        unit * link.getPosition(),
        link.getStiffness(),
        link.getDamping(),
        Optional.ofNullable(link.getGait())
            .map(gait -> drive(gait, unit))
            .or(() -> Optional.ofNullable(link.getKeyframes()).map(keys -> drive(keys, unit))));
  }

  private static Drive drive(Gait gait, double unit) {
    return new Drive.Gait(
        unit * gait.getMean(),
        unit * gait.getAmplitude(),
        gait.getPeriod(),
        Math.toRadians(gait.getPhase()),
        gait.getStart());
  }

  private static Drive drive(Keyframes keyframes, double unit) {
    return new Drive.Keyframes(
        keyframes.getKeys().stream().map(Key::getTime).toList(),
        keyframes.getKeys().stream().map(key -> unit * key.getPosition()).toList(),
        keyframes.getAfter() == Ending.REPEAT);
  }
}
