package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Shapes whose mass lies in a surface. */
class ShellsTest {
  private final Shape plate =
      Shapes.sheet(
          new TriangleMesh(
              new double[] {0, 0, 1, 4, 0, 1, 4, 2, 1, 0, 2, 1}, new int[] {0, 1, 2, 0, 2, 3}),
          0.1);

  @Test
  void plateHasTheMassOfItsArea() {
    MassProperties mass = plate.massProperties();
    assertEquals(8, mass.volume(), 1e-12);
    assertEquals(0, mass.centre().minus(new Vec3(2, 1, 1)).length(), 1e-12);
    assertEquals(8 * 4 / 12.0, mass.inertia().get(0, 0), 1e-12);
    assertEquals(8 * 20 / 12.0, mass.inertia().get(2, 2), 1e-12);
  }

  @Test
  void plateHasTwoSidesAndARoundRim() {
    double[] normal = new double[3];
    assertEquals(0.25, plate.distance(1, 1, 0.7, normal), 1e-12);
    assertArrayEquals(new double[] {0, 0, -1}, normal, 1e-12);
    assertEquals(-0.03, plate.distance(1, 1, 1.02, normal), 1e-12);
    assertEquals(0.45, plate.distance(4.3, 1, 1.4, normal), 1e-12);
    assertArrayEquals(new double[] {0.6, 0, 0.8}, normal, 1e-12);
    assertTrue(plate.featureRadius(4, 1, 1) < plate.featureRadius(2, 1, 1) / 4);
  }

  @Test
  void hollowBallDisplacesItsWholeVolume() {
    Shape ball = Shapes.hollow(Shapes.sphere(2));
    MassProperties mass = ball.massProperties();
    assertEquals(1, mass.volume() / (16 * Math.PI), 0.01);
    assertEquals(2 / 3.0, mass.inertia().get(1, 1) / (4 * mass.volume()), 0.01);
    assertEquals(32 * Math.PI / 3, ball.volume(), 1e-12);
  }
}
