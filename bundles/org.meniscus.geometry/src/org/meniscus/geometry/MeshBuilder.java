package org.meniscus.geometry;

import java.util.Arrays;

/**
 * Collects the points and triangles of a mesh.
 *
 * @noreference Not supported API: it is public for the other bundles of Meniscus.
 */
public final class MeshBuilder {
  private double[] points = new double[48];
  private int[] triangles = new int[48];
  private int pointCount;
  private int triangleCount;

  /** Adds a point and returns its index. */
  public int addPoint(Vec3 point) {
    if (3 * pointCount == points.length) {
      points = Arrays.copyOf(points, 2 * points.length);
    }
    for (int axis = 0; axis < 3; axis++) {
      points[3 * pointCount + axis] = point.get(axis);
    }
    return pointCount++;
  }

  /** Adds a triangle, unless it names a point twice. */
  public void addTriangle(int a, int b, int c) {
    if (a == b || b == c || c == a) {
      return;
    }
    if (3 * triangleCount == triangles.length) {
      triangles = Arrays.copyOf(triangles, 2 * triangles.length);
    }
    triangles[3 * triangleCount] = a;
    triangles[3 * triangleCount + 1] = b;
    triangles[3 * triangleCount + 2] = c;
    triangleCount++;
  }

  /** Adds all of another mesh, on points of its own. */
  public void add(TriangleMesh mesh) {
    int base = pointCount;
    for (int i = 0; i < mesh.pointCount(); i++) {
      addPoint(mesh.point(i));
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      addTriangle(base + mesh.index(t, 0), base + mesh.index(t, 1), base + mesh.index(t, 2));
    }
  }

  public Vec3 point(int index) {
    return Vec3.at(points, index);
  }

  public int pointCount() {
    return pointCount;
  }

  public int triangleCount() {
    return triangleCount;
  }

  public TriangleMesh build() {
    return new TriangleMesh(
        Arrays.copyOf(points, 3 * pointCount), Arrays.copyOf(triangles, 3 * triangleCount));
  }
}
