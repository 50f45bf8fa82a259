package org.meniscus.geometry.io;

import java.util.stream.IntStream;
import org.meniscus.geometry.MeshBuilder;
import org.meniscus.geometry.Vec3;

/** Triangulates a polygon that may be concave, or reach a hole through a slit. */
final class EarClipper {
  private final MeshBuilder mesh;
  private final int[] indices;
  private final Vec3[] points;
  private final int[] next;
  private final Vec3 normal;

  EarClipper(MeshBuilder mesh, int[] indices) {
    this.mesh = mesh;
    this.indices = indices;
    points = IntStream.of(indices).mapToObj(mesh::point).toArray(Vec3[]::new);
    next = IntStream.range(0, indices.length).map(i -> (i + 1) % indices.length).toArray();
    Vec3 sum = Vec3.ZERO;
    for (int i = 1; i + 1 < points.length; i++) {
      sum = sum.plus(points[i].minus(points[0]).cross(points[i + 1].minus(points[0])));
    }
    normal = sum;
  }

  void clip() {
    // Only corners that are not convex can lie inside an ear.
    int[] dents =
        IntStream.range(0, points.length)
            .filter(i -> turn(i, next[i], next[next[i]]) <= 0)
            .map(i -> next[i])
            .toArray();
    int left = points.length;
    int misses = 0;
    int a = 0;
    while (left > 3 && misses < left) {
      if (isEar(a, next[a], next[next[a]], dents)) {
        cut(a);
        left--;
        misses = 0;
      } else {
        misses++;
      }
      a = next[a];
    }
    // The last triangle, or a fan over a rest that is flat or crosses itself.
    for (; left > 2; left--) {
      cut(a);
    }
  }

  private void cut(int a) {
    int b = next[a];
    next[a] = next[b];
    mesh.addTriangle(indices[a], indices[b], indices[next[b]]);
  }

  private boolean isEar(int a, int b, int c, int[] dents) {
    if (turn(a, b, c) <= 0) {
      return false;
    }
    for (int p : dents) {
      boolean covered = turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
      if (covered && !same(p, a) && !same(p, b) && !same(p, c)) {
        return false;
      }
    }
    return true;
  }

  private boolean same(int a, int b) {
    return points[a].minus(points[b]).length() == 0;
  }

  /** Positive where a, b, c turn the way that the polygon does. */
  private double turn(int a, int b, int c) {
    return points[b].minus(points[a]).cross(points[c].minus(points[a])).dot(normal);
  }
}
