package org.meniscus.geometry;

/**
 * A circular piece of a centre line: centre + radius (cos a middle + sin a forward), for angles a
 * within the half angle of 0. The two directions are orthonormal.
 */
record Bend(Vec3 centre, Vec3 middle, Vec3 forward, double radius, double halfAngle)
    implements Piece {
  @Override
  public double length() {
    return 2 * halfAngle * radius;
  }

  @Override
  public Sweep.Station at(double share) {
    double cos = Math.cos((2 * share - 1) * halfAngle);
    double sin = Math.sin((2 * share - 1) * halfAngle);
    return new Sweep.Station(
        centre.plus(middle.times(radius * cos)).plus(forward.times(radius * sin)),
        forward.times(cos).minus(middle.times(sin)));
  }

  @Override
  public int chords() {
    return (int) Math.ceil(halfAngle * Sweep.SIDES / Math.PI);
  }

  @Override
  public double reach(Vec3 direction) {
    double u = middle.dot(direction);
    double v = Math.abs(forward.dot(direction));
    double angle = Math.min(Math.atan2(v, u), halfAngle);
    return centre.dot(direction) + radius * (u * Math.cos(angle) + v * Math.sin(angle));
  }

  /** A sector of a torus: dV = (R + s) da dA, with s measured outwards across the section. */
  @Override
  public Moments tubeMoments(Space space, double tubeRadius) {
    double area = space.sectionArea(tubeRadius);
    double moment = space.sectionMoment(tubeRadius);
    double cubed = radius * (radius * radius * area + 3 * moment);
    double sinCos = Math.sin(halfAngle) * Math.cos(halfAngle);
    Vec3 axis = middle.cross(forward);
    Vec3 first = middle.times(2 * Math.sin(halfAngle) * (radius * radius * area + moment));
    Mat3 second =
        Mat3.outer(middle, middle.times(cubed * (halfAngle + sinCos)))
            .plus(Mat3.outer(forward, forward.times(cubed * (halfAngle - sinCos))))
            .plus(Mat3.outer(axis, axis.times(length() * moment * space.keptY())));
    return new Moments(length() * area, first, second).moved(centre);
  }
}
