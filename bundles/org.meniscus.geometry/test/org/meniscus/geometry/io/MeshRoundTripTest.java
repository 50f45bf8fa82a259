package org.meniscus.geometry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meniscus.geometry.MendedMesh;
import org.meniscus.geometry.MeshBuilder;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.Vec3;

/** Random solids come back from every format exactly, however they were ordered and wound. */
class MeshRoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aScrambledSolidComesBackAsItWas(Fixture format) throws IOException {
    Random random = new Random(11);
    for (int trial = 0; trial < 25; trial++) {
      TriangleMesh solid = roughRing(random);
      int wrong = random.nextInt(solid.triangleCount() + 1);
      Path file = folder.resolve(trial + format.fileName());
      MendedMesh read =
          MeshFiles.read(Files.write(file, format.bytes(scrambled(solid, wrong, random))));
      assertTrue(read.closed());
      assertEquals(wrong, read.turned());
      assertEquals(solid.pointCount(), read.mesh().pointCount());
      assertEquals(solid.triangleCount(), read.mesh().triangleCount());
      assertEquals(woundTriangles(solid), woundTriangles(read.mesh()));
    }
  }

  /** A torus of any size, on coordinates that a float holds. */
  private static TriangleMesh roughRing(Random random) {
    int along = 5 + random.nextInt(6);
    int around = 3 + random.nextInt(4);
    double scale = Math.pow(10, random.nextDouble(-6, 6));
    MeshBuilder ring = new MeshBuilder();
    for (int i = 0; i < along; i++) {
      for (int j = 0; j < around; j++) {
        double u = 2 * Math.PI * i / along;
        double v = 2 * Math.PI * j / around;
        double tube = scale * random.nextDouble(0.2, 0.4);
        double radius = scale + tube * Math.cos(v);
        ring.addPoint(
            new Vec3(
                (float) (radius * Math.cos(u)),
                (float) (radius * Math.sin(u)),
                (float) (tube * Math.sin(v))));
        int row = i * around;
        int nextRow = (i + 1) % along * around;
        int next = (j + 1) % around;
        ring.addTriangle(row + j, nextRow + j, nextRow + next);
        ring.addTriangle(row + j, nextRow + next, row + next);
      }
    }
    return ring.build();
  }

  /**
   * Shuffles the triangles, turns some over, puts some on points of their own, and adds a stray.
   */
  private static TriangleMesh scrambled(TriangleMesh solid, int wrong, Random random) {
    MeshBuilder mesh = new MeshBuilder();
    mesh.add(new TriangleMesh(solid.points(), new int[0]));
    mesh.addPoint(new Vec3(1e20, 0, 0));
    List<int[]> triangles = new ArrayList<>();
    for (int t = 0; t < solid.triangleCount(); t++) {
      int[] corners = new int[3];
      for (int k = 0; k < 3; k++) {
        int point = solid.index(t, t < wrong ? 2 - k : k);
        corners[k] = random.nextInt(4) == 0 ? mesh.addPoint(solid.point(point)) : point;
      }
      triangles.add(corners);
    }
    Collections.shuffle(triangles, random);
    triangles.forEach(corners -> mesh.addTriangle(corners[0], corners[1], corners[2]));
    return mesh.build();
  }

  /** Each triangle from each of its corners, so that only its place and winding count. */
  private static Set<List<Vec3>> woundTriangles(TriangleMesh mesh) {
    Set<List<Vec3>> all = new HashSet<>();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int k = 0; k < 3; k++) {
        all.add(
            List.of(mesh.corner(t, k), mesh.corner(t, (k + 1) % 3), mesh.corner(t, (k + 2) % 3)));
      }
    }
    return all;
  }
}
