package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;

/** Shapes and comparisons that the tests share. */
final class Samples {
  static final Rotation TILT = Rotation.about(new Vec3(0.3, -0.7, 0.5));

  private Samples() {}

  /** Four straights and three half circles in the x-z plane, about 3 long at scale 1. */
  static List<Vec3> paperclipPath(double scale) {
    double[][] corners = {
      {0.8, 0.2}, {2.4, 0.2}, {2.4, 0.6}, {0, 0.6}, {0, 0}, {3, 0}, {3, 0.8}, {0.8, 0.8}
    };
    return Arrays.stream(corners).map(c -> new Vec3(c[0], 0, c[1]).times(scale)).toList();
  }

  static TriangleMesh boxMesh(double side, Vec3 centre) {
    return Shapes.box(new Vec3(side, side, side)).tessellation().mapped(centre::plus);
  }

  static TriangleMesh joined(TriangleMesh... parts) {
    MeshBuilder all = new MeshBuilder();
    Arrays.stream(parts).forEach(all::add);
    return all.build();
  }

  static TriangleMesh insideOut(TriangleMesh mesh) {
    return new Shell(mesh, 0).reversed().mesh();
  }

  static Shape moved(Shape shape, double x, double y, double z) {
    return Shapes.placed(shape, new Vec3(x, y, z), Rotation.NONE);
  }

  /** A random point in a box half as large again as the shape's bounds. */
  static Vec3 near(Bounds bounds, Random random) {
    Vec3 size = bounds.size().times(1.5);
    return bounds
        .centre()
        .plus(
            new Vec3(
                size.x() * (random.nextDouble() - 0.5),
                size.y() * (random.nextDouble() - 0.5),
                size.z() * (random.nextDouble() - 0.5)));
  }

  static double distance(Shape shape, Vec3 p) {
    return shape.distance(p.x(), p.y(), p.z(), new double[3]);
  }

  static void assertClose(Vec3 expected, Vec3 actual, double tolerance) {
    assertEquals(0, expected.minus(actual).length(), tolerance, expected + " but was " + actual);
  }

  static void assertSameMass(Shape expected, Shape actual, double relative) {
    MassProperties a = expected.massProperties();
    MassProperties b = actual.massProperties();
    assertEquals(1, b.volume() / a.volume(), relative, "volume");
    assertClose(a.centre(), b.centre(), relative * expected.bounds().size().length());
    for (int i = 0; i < 9; i++) {
      double entry = a.inertia().get(i / 3, i % 3);
      assertEquals(entry, b.inertia().get(i / 3, i % 3), relative * a.inertia().trace(), "inertia");
    }
  }

  static void assertRefused(String cause, Executable making) {
    String message = assertThrows(IllegalArgumentException.class, making).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
