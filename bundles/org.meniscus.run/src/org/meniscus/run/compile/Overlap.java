package org.meniscus.run.compile;

import org.meniscus.geometry.Bounds;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Vec3;

/** Tells whether two solids share volume, by subdividing the box that they have in common. */
final class Overlap {
  private static final int LEVELS = 6;

  /** Solids that only touch share a depth of 0, give or take this share of their size. */
  private static final double TOUCHING = 1e-6;

  private final Shape first;
  private final Shape second;
  private final double tolerance;
  private final double[] normal = new double[3];

  private Overlap(Shape first, Shape second, double size) {
    this.first = first;
    this.second = second;
    tolerance = TOUCHING * size;
  }

  static boolean between(Shape first, Shape second) {
    Bounds a = first.bounds();
    Bounds b = second.bounds();
    double[] corners = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      corners[axis] = Math.max(a.min().get(axis), b.min().get(axis));
      corners[3 + axis] = Math.min(a.max().get(axis), b.max().get(axis));
      if (corners[axis] > corners[3 + axis]) {
        return false;
      }
    }
    Bounds common = new Bounds(Vec3.at(corners, 0), Vec3.at(corners, 1));
    return new Overlap(first, second, a.size().length())
        .search(common.centre(), common.size().times(0.5), LEVELS);
  }

  private boolean search(Vec3 centre, Vec3 half, int levels) {
    double outside = Math.max(distance(first, centre), distance(second, centre));
    if (outside < -tolerance) {
      return true;
    }
    if (levels == 0 || outside > half.length() - tolerance) {
      return false;
    }
    Vec3 quarter = half.times(0.5);
    // A planar box has no extent along y, so its first four octants cover it.
    for (int octant = 0; octant < (first.planar() ? 4 : 8); octant++) {
      Vec3 shift =
          new Vec3(
              (octant & 1) == 0 ? quarter.x() : -quarter.x(),
              (octant & 4) == 0 ? quarter.y() : -quarter.y(),
              (octant & 2) == 0 ? quarter.z() : -quarter.z());
      if (search(centre.plus(shift), quarter, levels - 1)) {
        return true;
      }
    }
    return false;
  }

  private double distance(Shape solid, Vec3 point) {
    return solid.distance(point.x(), point.y(), point.z(), normal);
  }
}
