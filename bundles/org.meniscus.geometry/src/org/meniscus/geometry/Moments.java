package org.meniscus.geometry;

/** The integrals of 1, p and p p^T over a region. Unlike mass properties, they add. */
record Moments(double volume, Vec3 first, Mat3 second) {
  static final Moments NONE = new Moments(0, Vec3.ZERO, Mat3.diagonal(0, 0, 0));

  static Moments of(MassProperties mass) {
    Mat3 second = lessFromDiagonal(mass.inertia().trace() / 2, mass.inertia());
    return new Moments(mass.volume(), Vec3.ZERO, second).moved(mass.centre());
  }

  /**
   * The simplex between the origin and two (plane) or three corners, of the given signed volume.
   * With n corners p and their sum s, the second moment is V (sum p p^T + s s^T) / ((n+1) (n+2)).
   */
  static Moments simplex(double volume, Vec3... corners) {
    Vec3 sum = Vec3.ZERO;
    Mat3 squares = NONE.second;
    for (Vec3 corner : corners) {
      sum = sum.plus(corner);
      squares = squares.plus(Mat3.outer(corner, corner));
    }
    double share = volume / (corners.length + 1);
    Mat3 second = squares.plus(Mat3.outer(sum, sum)).times(share / (corners.length + 2));
    return new Moments(volume, sum.times(share), second);
  }

  Moments plus(Moments other) {
    return new Moments(volume + other.volume, first.plus(other.first), second.plus(other.second));
  }

  Moments times(double factor) {
    return new Moments(volume * factor, first.times(factor), second.times(factor));
  }

  Moments moved(Vec3 offset) {
    Vec3 movedFirst = first.plus(offset.times(volume));
    Mat3 added = Mat3.outer(first, offset).plus(Mat3.outer(offset, movedFirst));
    return new Moments(volume, movedFirst, second.plus(added));
  }

  /** Inertia is trace(S) I - S, with S the second moment about the centre. */
  MassProperties massProperties() {
    Vec3 centre = first.times(1 / volume);
    Mat3 central = moved(centre.times(-1)).second;
    return new MassProperties(volume, centre, lessFromDiagonal(central.trace(), central));
  }

  private static Mat3 lessFromDiagonal(double diagonal, Mat3 matrix) {
    return Mat3.diagonal(diagonal, diagonal, diagonal).plus(matrix.times(-1));
  }
}
