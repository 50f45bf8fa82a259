package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PrimitivesTest {
  @Test
  void distancesAreExact() {
    assertEquals(3, Samples.distance(Shapes.sphere(2), new Vec3(3, 0, 4)), 1e-15);
    assertEquals(3, Samples.distance(Shapes.disc(2), new Vec3(3, 9, 4)), 1e-15);
    assertEquals(3, Samples.distance(Shapes.box(new Vec3(2, 4, 6)), new Vec3(2, -4, 5)), 1e-15);
    assertEquals(-1, Samples.distance(Shapes.rectangle(2, 6), new Vec3(0, 9, 1)), 1e-15);
    assertEquals(5, Samples.distance(Shapes.cylinder(1, 4), new Vec3(0, 4, -6)), 1e-15);
    assertEquals(4, Samples.distance(Shapes.capsule(1, 4), new Vec3(0, 3, -6)), 1e-15);
  }

  @Test
  void solidsHaveTheirTextbookInertia() {
    assertMass(Shapes.sphere(2), 32 * Math.PI / 3, 2 * 4 / 5.0);
    assertMass(Shapes.box(new Vec3(1, 2, 3)), 6, (1 + 9) / 12.0);
    assertMass(Shapes.cylinder(2, 3), 12 * Math.PI, (3 * 4 + 9) / 12.0);
    double rod = 3 * Math.PI;
    double caps = 4 * Math.PI / 3;
    double inertia = rod * (3 + 9) / 12 + caps * (2 / 5.0 + 9 / 4.0 + 3 * 3 / 8.0);
    assertMass(Shapes.capsule(1, 3), rod + caps, inertia / (rod + caps));
  }

  @Test
  void planarFiguresHaveTheirPolarMoments() {
    assertMass(Shapes.disc(2), 4 * Math.PI, 4 / 2.0);
    assertMass(Shapes.rectangle(2, 3), 6, (4 + 9) / 12.0);
    assertMass(Shapes.planarCapsule(2, 0), 4 * Math.PI, 4 / 2.0);
  }

  private static void assertMass(Shape shape, double volume, double gyrationSquared) {
    MassProperties mass = shape.massProperties();
    assertEquals(volume, mass.volume(), 1e-13);
    assertEquals(gyrationSquared, mass.inertia().get(1, 1) / volume, 1e-13);
  }

  @Test
  void aPlacedShapeIsTurnedAndThenMoved() {
    Rotation zToX = Rotation.about(new Vec3(0, Math.PI / 2, 0));
    Shape placed = Shapes.placed(Shapes.box(new Vec3(1, 2, 3)), Vec3.Z, zToX);
    Samples.assertSameMass(Samples.moved(Shapes.box(new Vec3(3, 2, 1)), 0, 0, 1), placed, 1e-14);
    Samples.assertClose(new Vec3(1.5, 1, 1.5), placed.bounds().max(), 1e-14);
  }

  @Test
  void impossibleDimensionsAreNamed() {
    Samples.assertRefused("radius", () -> Shapes.sphere(Double.NaN));
    Samples.assertRefused("size along y", () -> Shapes.box(new Vec3(1, 0, 1)));
    Samples.assertRefused("length", () -> Shapes.capsule(1, -1));
    Samples.assertRefused("y axis only", () -> Shapes.placed(Shapes.disc(1), Vec3.X, Samples.TILT));
    Samples.assertRefused("planar", () -> Shapes.union(List.of(Shapes.disc(1), Shapes.sphere(1))));
  }
}
