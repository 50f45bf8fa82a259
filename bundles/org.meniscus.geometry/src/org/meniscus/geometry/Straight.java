package org.meniscus.geometry;

/** A straight piece of a centre line; its direction has length 1, even when it has none itself. */
record Straight(Vec3 start, Vec3 direction, double length) implements Piece {
  @Override
  public Sweep.Station at(double share) {
    return new Sweep.Station(start.plus(direction.times(share * length)), direction);
  }

  @Override
  public int chords() {
    return 1;
  }

  @Override
  public double reach(Vec3 towards) {
    return start.dot(towards) + Math.max(0, length * direction.dot(towards));
  }

  @Override
  public Moments tubeMoments(Space space, double radius) {
    double volume = space.sectionArea(radius) * length;
    double across = space.sectionMoment(radius) * length;
    double along = volume * length * length / 12;
    Mat3 second =
        space.identity().times(across).plus(Mat3.outer(direction, direction).times(along - across));
    return new Moments(volume, Vec3.ZERO, second).moved(at(0.5).point());
  }
}
