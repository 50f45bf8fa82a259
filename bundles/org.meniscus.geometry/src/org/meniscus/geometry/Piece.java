package org.meniscus.geometry;

/** A stretch of a wire's centre line. */
sealed interface Piece permits Straight, Bend {
  double length();

  /** The point and tangent at a share of the way along, from 0 to 1. */
  Sweep.Station at(double share);

  /** How many chords draw it smoothly. */
  int chords();

  /** The largest value of {@code direction . p} along it. */
  double reach(Vec3 direction);

  /** The moments of the flat-ended tube around it. */
  Moments tubeMoments(Space space, double radius);
}
