package org.meniscus.solver.body;

import java.util.List;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.api.BodyView;
import org.meniscus.solver.api.World;

/** A copy of the bodies' state, for code outside the solver to read and keep. */
public record Snapshot(double time, List<BodyView> bodies) implements World {
  /** One body of it. */
  public record Entry(
      String name,
      Shape shape,
      double mass,
      Vec3 position,
      Rotation orientation,
      Vec3 velocity,
      Vec3 spin)
      implements BodyView {}

  static Snapshot of(double time, List<RigidBody> bodies) {
    return new Snapshot(time, bodies.stream().map(Snapshot::entry).toList());
  }

  private static BodyView entry(RigidBody body) {
    double[] twist = body.twist();
    return new Entry(
        body.definition.name(),
        body.definition.shape(),
        body.mass(),
        body.position(),
        body.orientation(),
        Vec3.at(twist, 0),
        Vec3.at(twist, 1));
  }
}
