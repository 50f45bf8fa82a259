package org.meniscus.geometry;

import java.util.ArrayList;
import java.util.List;

/** A polyline with its corners rounded: pieces that join smoothly, straight at both ends. */
record CentreLine(List<Piece> pieces) {
  /** Lengths that differ by this share are equal, so that paths may be typed to six digits. */
  private static final double FIT = 1e-5;

  /** Turns below this angle, in radians, are no corner. */
  private static final double STRAIGHT = 1e-7;

  /** Rounds the corners; a bend of angle a takes R tan(a / 2) from each of its two segments. */
  static CentreLine rounded(List<Vec3> path, double bendRadius) {
    Vec3[] directions = directions(path);
    double[] turns = new double[path.size()];
    for (int i = 1; i < directions.length; i++) {
      turns[i] = turn(directions[i - 1], directions[i], i);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < directions.length; i++) {
      double before = bendRadius * Math.tan(turns[i] / 2);
      double after = bendRadius * Math.tan(turns[i + 1] / 2);
      double length = path.get(i + 1).minus(path.get(i)).length();
      if (before + after > length * (1 + FIT)) {
        throw Require.failure(
            "the bend radius %.6g does not fit between points %d and %d of the wire's path;"
                + " at most %.6g fits there",
            bendRadius, i + 1, i + 2, bendRadius * length / (before + after));
      }
      if (turns[i] > 0) {
        pieces.add(bend(path.get(i), directions[i - 1], directions[i], bendRadius, turns[i]));
      }
      Vec3 start = path.get(i).plus(directions[i].times(before));
      pieces.add(new Straight(start, directions[i], Math.max(0, length - before - after)));
    }
    return new CentreLine(List.copyOf(pieces));
  }

  private static Vec3[] directions(List<Vec3> path) {
    if (path.size() < 2) {
      throw Require.failure("a wire's path needs at least 2 points, but has %d", path.size());
    }
    Vec3[] directions = new Vec3[path.size() - 1];
    for (int i = 0; i < directions.length; i++) {
      Vec3 segment = Require.finite("a wire's path", path.get(i + 1).minus(path.get(i)));
      if (segment.length() == 0) {
        throw Require.failure("points %d and %d of the wire's path coincide", i + 1, i + 2);
      }
      directions[i] = segment.unit();
    }
    return directions;
  }

  private static double turn(Vec3 in, Vec3 out, int point) {
    double angle = Math.atan2(in.cross(out).length(), in.dot(out));
    if (angle > Math.PI - STRAIGHT) {
      throw Require.failure(
          "the wire's path doubles back at point %d; make a half turn from two right angles",
          point + 1);
    }
    return angle < STRAIGHT ? 0 : angle;
  }

  private static Bend bend(Vec3 corner, Vec3 in, Vec3 out, double radius, double turn) {
    Vec3 forward = in.plus(out).unit();
    Vec3 middle = forward.cross(in.cross(out)).unit();
    Vec3 centre = corner.minus(middle.times(radius / Math.cos(turn / 2)));
    return new Bend(centre, middle, forward, radius, turn / 2);
  }

  /** Points from end to end that draw the line smoothly. */
  List<Sweep.Station> stations() {
    List<Sweep.Station> stations = new ArrayList<>(List.of(pieces.get(0).at(0)));
    for (Piece piece : pieces) {
      int chords = piece instanceof Straight && piece.length() == 0 ? 0 : piece.chords();
      for (int i = 1; i <= chords; i++) {
        stations.add(piece.at((double) i / chords));
      }
    }
    return stations;
  }

  /**
   * Whether a tube of this radius runs into itself. It does not if no bend is tighter than the tube
   * and points more than pi r apart along the line are at least 2 r apart in space.
   */
  boolean overlapsItself(double radius) {
    if (pieces.stream().anyMatch(piece -> piece instanceof Bend bend && bend.radius() < radius)) {
      return true;
    }
    double length = pieces.stream().mapToDouble(Piece::length).sum();
    double spacing = Math.max(radius / 4, length / 100_000);
    List<Vec3> points = evenPoints(spacing);
    for (int i = 0; i < points.size(); i++) {
      long j = i + (long) Math.ceil(Math.PI * radius / spacing);
      while (j < points.size()) {
        double gap = points.get((int) j).minus(points.get(i)).length() - 2 * radius;
        if (gap < -FIT * radius) {
          return true;
        }
        // The gap cannot close faster than the line runs.
        j += Math.max(1, (long) (gap / spacing));
      }
    }
    return false;
  }

  private List<Vec3> evenPoints(double spacing) {
    List<Vec3> points = new ArrayList<>();
    double along = 0;
    for (Piece piece : pieces) {
      while (along < piece.length()) {
        points.add(piece.at(along / piece.length()).point());
        along += spacing;
      }
      along -= piece.length();
    }
    points.add(pieces.get(pieces.size() - 1).at(1).point());
    return points;
  }
}
