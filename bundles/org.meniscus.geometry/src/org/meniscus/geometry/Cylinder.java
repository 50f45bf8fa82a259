package org.meniscus.geometry;

/** A flat-ended cylinder about the origin, along z. */
record Cylinder(double radius, double halfLength) implements Shape {
  @Override
  public double distance(double x, double y, double z, double[] normal) {
    double overSide = Normals.setDirection(normal, x, y, 0) - radius;
    double overEnd = Math.abs(z) - halfLength;
    if (overSide > 0 && overEnd > 0) {
      return Normals.setDirection(
          normal, normal[0] * overSide, normal[1] * overSide, Math.copySign(overEnd, z));
    }
    if (overEnd > overSide) {
      Normals.set(normal, 0, 0, Math.copySign(1, z));
      return overEnd;
    }
    return overSide;
  }

  @Override
  public double featureRadius(double x, double y, double z) {
    return Math.min(radius, halfLength);
  }

  @Override
  public double reach(Vec3 direction) {
    return radius * Math.hypot(direction.x(), direction.y()) + halfLength * Math.abs(direction.z());
  }

  @Override
  public boolean planar() {
    return false;
  }

  @Override
  public TriangleMesh tessellation() {
    return Sweep.flatEnded(radius, Vec3.Z.times(-halfLength), Vec3.Z.times(halfLength));
  }

  @Override
  public MassProperties massProperties() {
    Straight axis = new Straight(Vec3.Z.times(-halfLength), Vec3.Z, 2 * halfLength);
    return axis.tubeMoments(Space.SOLID, radius).massProperties();
  }
}
