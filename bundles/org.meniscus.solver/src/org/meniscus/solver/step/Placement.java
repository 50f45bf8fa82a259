package org.meniscus.solver.step;

import java.util.List;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Liquid;
import org.meniscus.solver.Setup;
import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.coupling.Contact;
import org.meniscus.solver.membrane.Remesher;
import org.meniscus.solver.membrane.Vertices;

/** Fits the first mesh to the bodies. One that starts in the pool is pressed into it from above. */
final class Placement {
  private static final int PASSES = 40;
  private static final int SMOOTHINGS = 4;

  private Placement() {}

  static void lower(
      Setup setup,
      List<RigidBody> bodies,
      Vertices vertices,
      Contact contact,
      Remesher remesher,
      double farEdge) {
    double[] depths = bodies.stream().mapToDouble(body -> draught(setup, body)).toArray();
    int stages = 0;
    for (int b = 0; b < bodies.size(); b++) {
      double edge = Contact.edgeOn(bodies.get(b).solid().thinnest(), farEdge);
      stages = Math.max(stages, (int) Math.ceil(2 * depths[b] / edge));
    }
    for (int left = stages; left >= 0; left--) {
      for (int b = 0; b < bodies.size(); b++) {
        RigidBody body = bodies.get(b);
        Vec3 lift = new Vec3(0, 0, left == 0 ? 0 : depths[b] * left / stages);
        body.place(body.definition.position().plus(lift), body.orientation());
      }
      refuseBodiesInDrops(setup, bodies, vertices, contact);
      contact.project();
      remesher.improve(PASSES);
      for (int round = 0; round < SMOOTHINGS && (left == 0 || left == stages); round++) {
        remesher.smoothCarried();
        remesher.improve(PASSES);
      }
    }
  }

  /** How far a body reaches below the pool's highest point. */
  private static double draught(Setup setup, RigidBody body) {
    Liquid liquid = setup.liquid();
    if (liquid.depth() == 0) {
      return 0;
    }
    if (body.solid().extreme(2, 1) < liquid.depth()) {
      throw new IllegalArgumentException(
          "body '"
              + body.definition.name()
              + "' starts under the surface, which this version cannot simulate; raise it until"
              + " part of it is in the air");
    }
    double waves = liquid.waves().stream().mapToDouble(wave -> Math.abs(wave.amplitude())).sum();
    return Math.max(0, liquid.depth() + waves + body.solid().extreme(2, -1));
  }

  private static void refuseBodiesInDrops(
      Setup setup, List<RigidBody> bodies, Vertices vertices, Contact contact) {
    int firstDrop = setup.liquid().depth() > 0 ? 1 : 0;
    boolean overlap = false;
    for (int v = 0; v < vertices.count; v++) {
      overlap |= vertices.component[v] >= firstDrop && contact.encloses(v);
    }
    for (Liquid.Drop drop : setup.liquid().drops()) {
      overlap |= bodies.stream().anyMatch(body -> swallows(drop, body));
    }
    if (overlap) {
      throw new IllegalArgumentException(
          "a body starts inside a drop, which this version cannot simulate; move them apart");
    }
  }

  private static boolean swallows(Liquid.Drop drop, RigidBody body) {
    Vec3 offset = body.position().minus(drop.centre());
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      squares += offset.get(axis) == 0 ? 0 : Math.pow(offset.get(axis) / drop.radii().get(axis), 2);
    }
    double smallest = Math.min(drop.radii().x(), drop.radii().z());
    return squares < 1 && body.solid().radius() < smallest;
  }
}
