package org.meniscus.geometry;

/** A 3 by 3 matrix, given by its rows. */
public record Mat3(Vec3 rowX, Vec3 rowY, Vec3 rowZ) {
  public static Mat3 diagonal(double x, double y, double z) {
    return new Mat3(new Vec3(x, 0, 0), new Vec3(0, y, 0), new Vec3(0, 0, z));
  }

  public double get(int row, int column) {
    return (row == 0 ? rowX : row == 1 ? rowY : rowZ).get(column);
  }

  public Vec3 times(Vec3 v) {
    return new Vec3(rowX.dot(v), rowY.dot(v), rowZ.dot(v));
  }

  public Mat3 times(Mat3 other) {
    Mat3 columns = other.transposed();
    return new Mat3(columns.times(rowX), columns.times(rowY), columns.times(rowZ));
  }

  public Mat3 times(double factor) {
    return new Mat3(rowX.times(factor), rowY.times(factor), rowZ.times(factor));
  }

  public Mat3 transposed() {
    return new Mat3(
        new Vec3(rowX.x(), rowY.x(), rowZ.x()),
        new Vec3(rowX.y(), rowY.y(), rowZ.y()),
        new Vec3(rowX.z(), rowY.z(), rowZ.z()));
  }

  /** The matrix a b^T. */
  public static Mat3 outer(Vec3 a, Vec3 b) {
    return new Mat3(b.times(a.x()), b.times(a.y()), b.times(a.z()));
  }

  public Mat3 plus(Mat3 other) {
    return new Mat3(rowX.plus(other.rowX), rowY.plus(other.rowY), rowZ.plus(other.rowZ));
  }

  public double trace() {
    return rowX.x() + rowY.y() + rowZ.z();
  }
}
