package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every kind of shape, at the size of a body in cgs and in SI units. */
class ShapePropertiesTest {
  static Stream<Named<Shape>> shapes() {
    return Stream.of(1.0, 1e-4).flatMap(ShapePropertiesTest::shapesAt);
  }

  private static Stream<Named<Shape>> shapesAt(double s) {
    Shape clip = Shapes.wire(0.06 * s, Samples.paperclipPath(s), 0.2 * s);
    Shape box = Shapes.box(new Vec3(1, 2, 3).times(s));
    Shape rectangle = Shapes.rectangle(s, 2 * s);
    Vec3 offset = new Vec3(3, -1, 2).times(s);
    List<Vec3> twist =
        Stream.of(Vec3.ZERO, Vec3.X, new Vec3(1.5, 1, 0), new Vec3(1, 1, 1))
            .map(p -> p.times(s))
            .toList();
    Shape bent = Shapes.wire(0.1 * s, twist, 0.25 * s);
    return Stream.of(
        Named.of("sphere", Shapes.sphere(s)),
        Named.of("box", box),
        Named.of("cylinder", Shapes.cylinder(s, 3 * s)),
        Named.of("capsule", Shapes.capsule(s, 3 * s)),
        Named.of("paperclip", clip),
        Named.of("placed wire", Shapes.placed(bent, offset, Samples.TILT)),
        Named.of("mesh", Shapes.mesh(bent.tessellation())),
        Named.of(
            "union",
            Shapes.union(List.of(box, Shapes.placed(Shapes.cylinder(s, s), offset, Samples.TILT)))),
        Named.of("disc", Shapes.disc(s)),
        Named.of("planar capsule", Shapes.planarCapsule(s, s)),
        Named.of("planar wire", Shapes.planarWire(0.06 * s, Samples.paperclipPath(s), 0.2 * s)),
        Named.of("section", Shapes.section(clip.tessellation())),
        Named.of(
            "planar union",
            Shapes.union(
                List.of(rectangle, Shapes.placed(rectangle, offset, Rotation.about(Vec3.Y))))));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theNormalIsTheGradientAndLeadsToTheSurface(Shape shape) {
    Random random = new Random(1);
    Bounds bounds = shape.bounds();
    double size = bounds.size().length();
    double[] normal = new double[3];
    for (int i = 0; i < 500; i++) {
      Vec3 p = Samples.near(bounds, random);
      double distance = shape.distance(p.x(), p.y(), p.z(), normal);
      Vec3 n = Vec3.at(normal, 0);
      Samples.assertClose(gradient(shape, p, 1e-8 * size), n, 1e-5);
      assertEquals(0, Samples.distance(shape, p.minus(n.times(distance))), 1e-11 * size);
    }
  }

  private static Vec3 gradient(Shape shape, Vec3 p, double step) {
    double[] slopes =
        Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
            .map(axis -> axis.times(step))
            .mapToDouble(
                h -> Samples.distance(shape, p.plus(h)) - Samples.distance(shape, p.minus(h)))
            .toArray();
    return Vec3.at(slopes, 0).times(0.5 / step);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theNormalIsDefinedAtTheOriginAndOnTheSurface(Shape shape) {
    double[] normal = new double[3];
    TriangleMesh mesh = shape.tessellation();
    for (int i = -1; i < mesh.pointCount(); i++) {
      Vec3 p = i < 0 ? Vec3.ZERO : mesh.point(i);
      shape.distance(p.x(), p.y(), p.z(), normal);
      assertEquals(1, Vec3.at(normal, 0).length(), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theMassIsThatOfTheRegionOfNegativeDistance(Shape shape) {
    MassProperties exact = shape.massProperties();
    MassProperties summed = Quadrature.of(shape).massProperties();
    assertEquals(1, summed.volume() / exact.volume(), 4e-3);
    Samples.assertClose(exact.centre(), summed.centre(), 1e-3 * shape.bounds().size().length());
    for (int i = 0; i < 9; i++) {
      double error = exact.inertia().get(i / 3, i % 3) - summed.inertia().get(i / 3, i % 3);
      assertEquals(0, error / exact.inertia().trace(), 2e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theTessellationFillsTheShapeAndItsBounds(Shape shape) {
    TriangleMesh mesh = shape.tessellation();
    double size = shape.bounds().size().length();
    assertEquals(
        1, (shape.planar() ? mesh.area() : mesh.volume()) / shape.massProperties().volume(), 0.02);
    assertTrue(shape.planar() || new Adjacency(mesh).opening().isEmpty());
    Samples.assertClose(shape.bounds().min(), mesh.bounds().min(), 2e-3 * size);
    Samples.assertClose(shape.bounds().max(), mesh.bounds().max(), 2e-3 * size);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void pointQueriesDoNotAllocate(Shape shape) throws ReflectiveOperationException {
    double[] normal = new double[3];
    double step = shape.bounds().size().length() / 10_000;
    long before = allocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      shape.distance(i * step, step, i * step / 2, normal);
      assertTrue(shape.featureRadius(i * step, step, i * step / 2) > 0);
    }
    // One object for each query would take 160,000 bytes.
    assertTrue(allocatedBytes() - before < 100_000);
  }

  /** By reflection, because the counter is not part of Java SE. */
  private static long allocatedBytes() throws ReflectiveOperationException {
    return (long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(ManagementFactory.getThreadMXBean());
  }
}
