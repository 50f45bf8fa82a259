package org.meniscus.solver.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.meniscus.geometry.Mat3;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Body;
import org.meniscus.solver.Scenes;

/** Free motion and placement of one body. */
class RigidBodyTest {
  private final Body brick = Scenes.body(Shapes.box(new Vec3(1, 2, 3)), 2, new Vec3(5, 6, 7));

  @Test
  void tumblingKeepsAngularMomentumAndEnergy() {
    Vec3 spin = new Vec3(0.3, 5, 0.2);
    RigidBody body = new RigidBody(Scenes.moving(brick, Vec3.ZERO, spin), false);
    Vec3 momentum = angularMomentum(body);
    double energy = body.kineticEnergy();
    double largestChange = 0;
    for (int step = 0; step < 2000; step++) {
      body.advance(0.002);
      largestChange = Math.max(largestChange, Vec3.at(body.twist(), 1).minus(spin).length());
    }
    assertTrue(largestChange > 1, "a spin about the middle axis is unstable");
    assertEquals(0, angularMomentum(body).minus(momentum).length(), 1e-9 * momentum.length());
    assertEquals(1, body.kineticEnergy() / energy, 1e-4);
  }

  @Test
  void solidFollowsPositionAndOrientation() {
    RigidBody body = new RigidBody(brick, false);
    body.place(new Vec3(5, 6, 7), Rotation.about(new Vec3(0, 0, Math.PI / 6)));
    double halfWidth = 0.5 * Math.cos(Math.PI / 6) + Math.sin(Math.PI / 6);
    assertEquals(5 + halfWidth, body.solid().extreme(0, 1), 1e-5);
    assertEquals(-5.5, body.solid().extreme(2, -1), 1e-5);
    double[] normal = new double[3];
    double[] point = {5 + Math.cos(Math.PI / 6), 6 + Math.sin(Math.PI / 6), 7};
    assertEquals(0.5, body.solid().distance(point, 0, normal), 1e-12);
    assertEquals(Math.sin(Math.PI / 6), normal[1], 1e-12);
  }

  private Vec3 angularMomentum(RigidBody body) {
    Mat3 turn = body.orientation().matrix();
    Mat3 inertia = brick.shape().massProperties().inertia();
    return turn.times(inertia.times(turn.transposed().times(Vec3.at(body.twist(), 1))));
  }
}
