package org.meniscus.geometry;

import java.util.List;

/** Tessellates round shapes as a row of rings; in the plane a ring is just its two extremes. */
final class Sweep {
  /** Chords to a full circle. */
  static final int SIDES = 32;

  /** A point of a centre line, with the unit tangent there. */
  record Station(Vec3 point, Vec3 tangent) {}

  private final MeshBuilder mesh = new MeshBuilder();
  private final int sides;
  private Vec3 across;
  private int[] last;

  private Sweep(Space space, Vec3 tangent) {
    sides = space == Space.PLANE ? 2 : SIDES;
    across = space == Space.PLANE ? Vec3.Y.cross(tangent) : tangent.perpendicular();
  }

  static TriangleMesh roundEnded(Space space, double radius, List<Station> stations) {
    Station start = stations.get(0);
    Sweep sweep = new Sweep(space, start.tangent);
    for (int i = -SIDES / 4; i < 0; i++) {
      sweep.capRing(start, radius, i);
    }
    stations.forEach(station -> sweep.ring(station.point, station.tangent, radius));
    for (int i = 1; i <= SIDES / 4; i++) {
      sweep.capRing(stations.get(stations.size() - 1), radius, i);
    }
    return sweep.mesh.build();
  }

  static TriangleMesh flatEnded(double radius, Vec3 start, Vec3 end) {
    Vec3 tangent = end.minus(start).unit();
    Sweep sweep = new Sweep(Space.SOLID, tangent);
    sweep.ring(start, tangent, 0);
    sweep.ring(start, tangent, radius);
    sweep.ring(end, tangent, radius);
    sweep.ring(end, tangent, 0);
    return sweep.mesh.build();
  }

  private void capRing(Station end, double radius, int step) {
    double latitude = 2 * Math.PI * step / SIDES;
    Vec3 centre = end.point.plus(end.tangent.times(radius * Math.sin(latitude)));
    ring(centre, end.tangent, Math.abs(step) == SIDES / 4 ? 0 : radius * Math.cos(latitude));
  }

  private void ring(Vec3 centre, Vec3 tangent, double radius) {
    // Carrying the last ring's direction along keeps the tube from twisting.
    across = across.minus(tangent.times(across.dot(tangent))).unit();
    Vec3 up = sides == 2 ? Vec3.ZERO : tangent.cross(across);
    int[] ring = new int[sides];
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      Vec3 spoke = across.times(Math.cos(angle)).plus(up.times(Math.sin(angle)));
      ring[i] = radius == 0 && i > 0 ? ring[0] : mesh.addPoint(centre.plus(spoke.times(radius)));
    }
    int quads = last == null ? 0 : sides == 2 ? 1 : sides;
    for (int i = 0; i < quads; i++) {
      int next = (i + 1) % sides;
      mesh.addTriangle(last[i], last[next], ring[next]);
      mesh.addTriangle(last[i], ring[next], ring[i]);
    }
    last = ring;
  }
}
