package org.meniscus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshShapesTest {
  private static final TriangleMesh CUBE = Samples.boxMesh(2, Vec3.ZERO);
  private static final TriangleMesh HOLLOW =
      Samples.joined(CUBE, Samples.insideOut(Samples.boxMesh(1, Vec3.ZERO)));

  @Test
  void theMeshOfABoxIsThatBox() {
    Shape box = Shapes.placed(Shapes.box(new Vec3(1, 2, 3)), new Vec3(500, 0, 0), Samples.TILT);
    Shape mesh = Shapes.mesh(box.tessellation());
    Samples.assertSameMass(box, mesh, 1e-9);
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      Vec3 p = Samples.near(box.bounds(), random);
      assertEquals(Samples.distance(box, p), Samples.distance(mesh, p), 1e-12);
    }
  }

  @Test
  void raysThroughEdgesAndCornersKeepTheSign() {
    Shape solid = Shapes.mesh(HOLLOW);
    Shape figure = Shapes.section(HOLLOW);
    for (int i = 0; i < 21 * 21 * 21; i++) {
      Vec3 p = new Vec3(i % 21 - 10, i / 21 % 21 - 10, i / 441 - 10).times(0.125);
      assertEquals(hollow(p), Samples.distance(solid, p), 1e-14, p.toString());
      assertEquals(
          hollow(new Vec3(p.x(), 0, p.z())), Samples.distance(figure, p), 1e-14, p.toString());
    }
  }

  private static double hollow(Vec3 p) {
    double outer = Samples.distance(Shapes.box(new Vec3(2, 2, 2)), p);
    return Math.max(outer, -Samples.distance(Shapes.box(new Vec3(1, 1, 1)), p));
  }

  @Test
  void aSliverOnASharpEdgeChangesNothing() {
    // A thin wedge; the second form splits its sharp edge 0-1 at point 4 on one side only.
    double[] points = {0, 0, 0, 1, 0, 0, 0.5, 1, 0.05, 0.5, 1, -0.05, 0.3, 0, 0};
    Shape plain =
        Shapes.mesh(new TriangleMesh(points, new int[] {0, 1, 2, 1, 0, 3, 0, 2, 3, 1, 3, 2}));
    int[] split = {0, 1, 4, 0, 4, 2, 4, 1, 2, 1, 0, 3, 0, 2, 3, 1, 3, 2};
    Shape slivered = Shapes.mesh(new TriangleMesh(points, split));
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      Vec3 p = Samples.near(plain.bounds(), random);
      assertEquals(Samples.distance(plain, p), Samples.distance(slivered, p), 1e-14);
    }
    assertEquals(plain.featureRadius(0, 0, 0), slivered.featureRadius(0, 0, 0), 1e-14);
  }

  @Test
  void theFeatureRadiusOfAMeshedWireIsNearItsRadius() {
    Shape mesh = Shapes.mesh(Shapes.wire(0.05, Samples.paperclipPath(1), 0.2).tessellation());
    assertEquals(0.05, mesh.featureRadius(0, 0, 0), 0.001);
  }

  @Test
  void overlappingSolidsOfOneMeshAreCountedOnce() {
    TriangleMesh assembly = Samples.joined(CUBE, Samples.boxMesh(2, new Vec3(1, 0.5, 1)));
    assertEquals(16 - 1.5, Shapes.mesh(assembly).massProperties().volume(), 1e-3);
    assertEquals(8 - 1, Shapes.section(assembly).massProperties().volume(), 1e-5);
  }

  @Test
  void aSectionKeepsItsHole() {
    Shape frame = Shapes.section(HOLLOW);
    assertEquals(3, frame.massProperties().volume(), 1e-14);
    assertEquals((16 - 1) / 6.0, frame.massProperties().inertia().get(1, 1), 1e-14);
    assertEquals(3, frame.tessellation().area(), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1})
  void aFaceInThePlaneIsItsOwnSection(double y) {
    Shape section = Shapes.section(Samples.boxMesh(2, Vec3.Y.times(y)));
    Samples.assertSameMass(Shapes.rectangle(2, 2), section, 1e-14);
  }

  @Test
  void meshesThatBoundNothingAreRefused() {
    TriangleMesh open = new TriangleMesh(CUBE.points(), Arrays.copyOf(CUBE.triangles(), 33));
    TriangleMesh flat = new TriangleMesh(CUBE.points(), new int[] {0, 1, 2, 2, 1, 0});
    Samples.assertRefused("not closed: the edge from", () -> Shapes.mesh(open));
    Samples.assertRefused("no volume", () -> Shapes.mesh(flat));
    Samples.assertRefused("does not cut", () -> Shapes.section(Samples.boxMesh(1, Vec3.Y)));
  }
}
