package org.meniscus.geometry;

/**
 * The distance to a set of triangles, open or closed. Thread-safe; queries do not allocate.
 *
 * @noreference Not supported API: it is public for the other bundles of Meniscus.
 */
public final class SurfaceDistance {
  private final Triangles triangles;
  private final BoxTree tree;

  public SurfaceDistance(TriangleMesh mesh) {
    triangles = new Triangles(mesh);
    tree = new BoxTree(triangles);
  }

  /** The distance, never negative, and in {@code away} the direction in which it grows. */
  public double to(double x, double y, double z, double[] away) {
    int triangle = tree.nearest(x, y, z, away);
    int edge = triangles.nearestEdge(triangle, x, y, z);
    double distance = edge < 0 ? 0 : triangles.awayFromEdge(triangle, edge, x, y, z, away);
    if (distance > 0) {
      return distance;
    }
    double height = triangles.height(triangle, x, y, z);
    triangles.faceNormal(triangle, away);
    if (height < 0) {
      Normals.set(away, -away[0], -away[1], -away[2]);
    }
    return Math.abs(height);
  }
}
