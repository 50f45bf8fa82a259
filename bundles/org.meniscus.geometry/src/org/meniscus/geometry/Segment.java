package org.meniscus.geometry;

/** Distances to the segment between two triples of an array, which start at a and b. */
final class Segment {
  private Segment() {}

  static double distanceSquared(double[] c, int a, int b, double x, double y, double z) {
    double share = nearestShare(c, a, b, x, y, z);
    double dx = x - c[a] - share * (c[b] - c[a]);
    double dy = y - c[a + 1] - share * (c[b + 1] - c[a + 1]);
    double dz = z - c[a + 2] - share * (c[b + 2] - c[a + 2]);
    return dx * dx + dy * dy + dz * dz;
  }

  /** Sets the direction from the segment's nearest point to a point, and returns the distance. */
  static double away(double[] c, int a, int b, double x, double y, double z, double[] normal) {
    double share = nearestShare(c, a, b, x, y, z);
    return Normals.setDirection(
        normal,
        x - c[a] - share * (c[b] - c[a]),
        y - c[a + 1] - share * (c[b + 1] - c[a + 1]),
        z - c[a + 2] - share * (c[b + 2] - c[a + 2]));
  }

  private static double nearestShare(double[] c, int a, int b, double x, double y, double z) {
    double ex = c[b] - c[a];
    double ey = c[b + 1] - c[a + 1];
    double ez = c[b + 2] - c[a + 2];
    double along = (x - c[a]) * ex + (y - c[a + 1]) * ey + (z - c[a + 2]) * ez;
    double squared = ex * ex + ey * ey + ez * ez;
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }
}
