package org.meniscus.geometry;

/** Fills the three-element array in which a point query returns its normal. */
final class Normals {
  private Normals() {}

  static void set(double[] normal, double x, double y, double z) {
    normal[0] = x;
    normal[1] = y;
    normal[2] = z;
  }

  /** Sets the direction of a vector, or x if it has none, and returns the vector's length. */
  static double setDirection(double[] normal, double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length > 0) {
      double inverse = 1 / length;
      set(normal, x * inverse, y * inverse, z * inverse);
    } else {
      set(normal, 1, 0, 0);
    }
    return length;
  }
}
