package org.meniscus.geometry;

/** A point or vector. z is up; planar scenes keep y at 0. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** The triple at {@code index} of a flat {@code x y z x y z ...} array. */
  public static Vec3 at(double[] triples, int index) {
    return new Vec3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** This direction at length 1. */
  public Vec3 unit() {
    return times(1 / length());
  }

  /** Some unit vector at right angles to this one. */
  public Vec3 perpendicular() {
    return cross(Math.abs(x) < Math.abs(y) ? X : Y).unit();
  }
}
