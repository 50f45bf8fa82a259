package org.meniscus.geometry;

import java.util.List;

/** All points within a radius of a centre line. */
final class Wire implements Shape {
  private final Space space;
  private final double radius;
  private final CentreLine line;
  private final LineDistance nearest;
  private final Lazy<MassProperties> mass = new Lazy<>(() -> moments().massProperties());

  Wire(Space space, double radius, CentreLine line) {
    this.space = space;
    this.radius = radius;
    this.line = line;
    nearest = new LineDistance(line);
  }

  @Override
  public double distance(double x, double y, double z, double[] normal) {
    nearest.offset(x, y * space.keptY(), z, normal);
    return Normals.setDirection(normal, normal[0], normal[1], normal[2]) - radius;
  }

  @Override
  public double featureRadius(double x, double y, double z) {
    return radius;
  }

  @Override
  public double reach(Vec3 direction) {
    return line.pieces().stream().mapToDouble(piece -> piece.reach(direction)).max().orElseThrow()
        + radius * space.project(direction).length();
  }

  @Override
  public boolean planar() {
    return space == Space.PLANE;
  }

  @Override
  public TriangleMesh tessellation() {
    return Sweep.roundEnded(space, radius, line.stations());
  }

  @Override
  public MassProperties massProperties() {
    return mass.get();
  }

  private Moments moments() {
    if (line.overlapsItself(radius)) {
      return Quadrature.of(this);
    }
    List<Piece> pieces = line.pieces();
    Moments sum = cap(pieces.get(0).at(0), -1).plus(cap(pieces.get(pieces.size() - 1).at(1), 1));
    for (Piece piece : pieces) {
      sum = sum.plus(piece.tubeMoments(space, radius));
    }
    return sum;
  }

  /** Half a ball. Its first moment equals the second moment of its flat face. */
  private Moments cap(Sweep.Station end, int side) {
    Moments half = space.ball(radius).times(0.5);
    Vec3 first = end.tangent().times(side * space.sectionMoment(radius));
    return new Moments(half.volume(), first, half.second()).moved(end.point());
  }
}
