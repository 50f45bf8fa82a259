package org.meniscus.geometry.io;

import org.meniscus.geometry.MeshBuilder;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.Vec3;

/** Takes a reader's vertices and faces, and holds them to the limits before they are stored. */
final class Collector {
  static final int MOST_TRIANGLES = 5_000_000;
  static final int MOST_VERTICES = 3 * MOST_TRIANGLES;
  static final int MOST_CORNERS = 5_000;

  /** Fifth powers of lengths, as in an inertia, must not overflow. */
  private static final double LARGEST_COORDINATE = 1e30;

  private final MeshBuilder mesh = new MeshBuilder();
  private final Input input;

  Collector(Input input) {
    this.input = input;
  }

  int vertexCount() {
    return mesh.pointCount();
  }

  int vertex(double x, double y, double z) throws MeshFileException {
    requireAtMost(mesh.pointCount() + 1, MOST_VERTICES, "vertices");
    Vec3 point = new Vec3(x, y, z);
    if (!(point.length() <= LARGEST_COORDINATE)) {
      throw input.error("the vertex " + x + " " + y + " " + z + " is not finite, or beyond 1e30");
    }
    return mesh.addPoint(point);
  }

  /** Adds a polygon on vertices that exist. */
  void face(int... corners) throws MeshFileException {
    if (corners.length < 3) {
      throw input.error("a face needs at least 3 corners, but this has " + corners.length);
    }
    requireAtMost(mesh.triangleCount() + corners.length - 2, MOST_TRIANGLES, "triangles");
    if (corners.length == 3) {
      mesh.addTriangle(corners[0], corners[1], corners[2]);
    } else {
      new EarClipper(mesh, corners).clip();
    }
  }

  void requireAtMost(long count, int limit, String what) throws MeshFileException {
    if (count > limit) {
      throw input.error(count + " " + what + " are more than the limit of " + limit);
    }
  }

  TriangleMesh mesh() {
    return mesh.build();
  }
}
