package org.meniscus.geometry;

/** A box or a rectangle about the origin, given by its half sides; a rectangle's y side is 0. */
record Box(Space space, Vec3 half) implements Shape {
  /** Corner k has the upper x, y, z where bit 0, 1, 2 of k is set. */
  private static final int[] FACES = {
    0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3,
    7, 1, 7, 5
  };

  @Override
  public double distance(double x, double y, double z, double[] normal) {
    double overX = Math.abs(x) - half.x();
    double overY = planar() ? Double.NEGATIVE_INFINITY : Math.abs(y) - half.y();
    double overZ = Math.abs(z) - half.z();
    if (overX > 0 || overY > 0 || overZ > 0) {
      return Normals.setDirection(normal, outside(overX, x), outside(overY, y), outside(overZ, z));
    }
    int axis = overX >= overY && overX >= overZ ? 0 : overY >= overZ ? 1 : 2;
    Normals.set(normal, 0, 0, 0);
    normal[axis] = Math.copySign(1, axis == 0 ? x : axis == 1 ? y : z);
    return axis == 0 ? overX : axis == 1 ? overY : overZ;
  }

  private static double outside(double over, double side) {
    return over > 0 ? Math.copySign(over, side) : 0;
  }

  @Override
  public double featureRadius(double x, double y, double z) {
    double inPlane = Math.min(half.x(), half.z());
    return planar() ? inPlane : Math.min(inPlane, half.y());
  }

  @Override
  public double reach(Vec3 direction) {
    return Math.abs(direction.x()) * half.x()
        + Math.abs(direction.y()) * half.y()
        + Math.abs(direction.z()) * half.z();
  }

  @Override
  public boolean planar() {
    return space == Space.PLANE;
  }

  @Override
  public TriangleMesh tessellation() {
    double[] corners = new double[24];
    for (int i = 0; i < corners.length; i++) {
      int axis = i % 3;
      corners[i] = (i / 3 >> axis & 1) == 0 ? -half.get(axis) : half.get(axis);
    }
    int[] faces = planar() ? new int[] {0, 1, 5, 0, 5, 4} : FACES;
    return new TriangleMesh(corners, faces).compacted();
  }

  @Override
  public MassProperties massProperties() {
    return space.box(half.times(2)).massProperties();
  }
}
