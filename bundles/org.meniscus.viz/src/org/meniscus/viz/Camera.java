package org.meniscus.viz;

import org.meniscus.geometry.Vec3;

/**
 * Where a tank is seen from.
 *
 * @param fitted the direction from which the tank just fills the picture at zoom 1; it stays while
 *     the camera orbits, so that the tank does not swell and shrink
 * @param shift from the tank's centre to the point looked at, in tank diagonals
 */
public record Camera(Direction direction, Direction fitted, double zoom, Vec3 shift) {
  /** In degrees. Azimuth 0 looks along y; elevation 90 looks straight down. */
  public record Direction(double azimuth, double elevation) {
    /** From the eye to the point looked at, in tank diagonals. A view along an axis is a plan. */
    double distance() {
      return azimuth % 90 == 0 && elevation % 90 == 0 ? 200 : 3;
    }

    Vec3 right() {
      return new Vec3(Math.cos(Math.toRadians(azimuth)), Math.sin(Math.toRadians(azimuth)), 0);
    }

    Vec3 towardsEye() {
      double angle = Math.toRadians(elevation);
      return right().cross(Vec3.Z).times(Math.cos(angle)).plus(Vec3.Z.times(Math.sin(angle)));
    }

    Vec3 up() {
      return towardsEye().cross(right());
    }
  }

  public static Camera from(double azimuth, double elevation) {
    Direction direction = new Direction(azimuth, elevation);
    return new Camera(direction, direction, 1, Vec3.ZERO);
  }

  public static Camera usual(boolean planar) {
    return planar ? from(12, 14) : from(28, 30);
  }

  public Camera orbited(double azimuth, double elevation) {
    double tilt = Math.max(-90, Math.min(90, direction.elevation() + elevation));
    return new Camera(new Direction(direction.azimuth() + azimuth, tilt), fitted, zoom, shift);
  }

  public Camera zoomed(double factor) {
    return new Camera(direction, fitted, Math.max(0.1, Math.min(500, zoom * factor)), shift);
  }

  /** Looks at a point in a tank of this size. */
  public Camera aimedAt(Vec3 point, Vec3 tank) {
    return new Camera(
        direction, fitted, zoom, point.minus(tank.times(0.5)).times(1 / tank.length()));
  }

  /** Moves the point looked at across the picture, in tank diagonals, but not out of sight. */
  public Camera panned(double right, double up) {
    Vec3 next = shift.plus(direction.right().times(right)).plus(direction.up().times(up));
    return new Camera(direction, fitted, zoom, next.length() > 1 ? next.unit() : next);
  }
}
