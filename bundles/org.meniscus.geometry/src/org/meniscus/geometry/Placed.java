package org.meniscus.geometry;

/** A shape that is turned about its origin and then moved. */
record Placed(Shape shape, Vec3 offset, Mat3 turn) implements Shape {
  @Override
  public double distance(double x, double y, double z, double[] normal) {
    double distance =
        shape.distance(local(0, x, y, z), local(1, x, y, z), local(2, x, y, z), normal);
    Normals.set(
        normal, dot(turn.rowX(), normal), dot(turn.rowY(), normal), dot(turn.rowZ(), normal));
    return distance;
  }

  @Override
  public double featureRadius(double x, double y, double z) {
    return shape.featureRadius(local(0, x, y, z), local(1, x, y, z), local(2, x, y, z));
  }

  /** One component of R^T (p - offset). */
  private double local(int axis, double x, double y, double z) {
    return turn.rowX().get(axis) * (x - offset.x())
        + turn.rowY().get(axis) * (y - offset.y())
        + turn.rowZ().get(axis) * (z - offset.z());
  }

  private static double dot(Vec3 row, double[] v) {
    return row.x() * v[0] + row.y() * v[1] + row.z() * v[2];
  }

  @Override
  public double reach(Vec3 direction) {
    return offset.dot(direction) + shape.reach(turn.transposed().times(direction));
  }

  @Override
  public boolean planar() {
    return shape.planar();
  }

  @Override
  public TriangleMesh tessellation() {
    return shape.tessellation().mapped(this::place);
  }

  @Override
  public MassProperties massProperties() {
    MassProperties own = shape.massProperties();
    Mat3 inertia = turn.times(own.inertia()).times(turn.transposed());
    return new MassProperties(own.volume(), place(own.centre()), inertia);
  }

  @Override
  public double volume() {
    return shape.volume();
  }

  private Vec3 place(Vec3 point) {
    return turn.times(point).plus(offset);
  }
}
