package org.meniscus.geometry;

/** Whether a shape is a solid or a figure in the x-z plane, and the formulas that differ by it. */
enum Space {
  SOLID(1),
  PLANE(0);

  private final double keptY;

  Space(double keptY) {
    this.keptY = keptY;
  }

  static Space of(Shape shape) {
    return shape.planar() ? PLANE : SOLID;
  }

  /** The factor that drops y in the plane and keeps it otherwise. */
  double keptY() {
    return keptY;
  }

  Vec3 project(Vec3 v) {
    return new Vec3(v.x(), v.y() * keptY, v.z());
  }

  Mat3 identity() {
    return Mat3.diagonal(1, keptY, 1);
  }

  /** A ball or a disc about the origin. */
  Moments ball(double r) {
    double volume = this == PLANE ? Math.PI * r * r : 4 * Math.PI * r * r * r / 3;
    return new Moments(volume, Vec3.ZERO, identity().times(volume * r * r / (4 + keptY)));
  }

  /** A box or a rectangle about the origin. */
  Moments box(Vec3 size) {
    Vec3 s = project(size);
    double volume = s.x() * s.z() * (this == PLANE ? 1 : s.y());
    Mat3 squares = Mat3.diagonal(s.x() * s.x(), s.y() * s.y(), s.z() * s.z());
    return new Moments(volume, Vec3.ZERO, squares.times(volume / 12));
  }

  /** The area of a wire's cross-section. */
  double sectionArea(double r) {
    return this == PLANE ? 2 * r : Math.PI * r * r;
  }

  /** The integral of s^2 over a wire's cross-section, s being measured along one diameter. */
  double sectionMoment(double r) {
    return sectionArea(r) * r * r / (3 + keptY);
  }
}
