package org.meniscus.geometry;

import java.util.List;

/** A sphere or a disc about the origin. */
record Ball(Space space, double radius) implements Shape {
  @Override
  public double distance(double x, double y, double z, double[] normal) {
    return Normals.setDirection(normal, x, y * space.keptY(), z) - radius;
  }

  @Override
  public double featureRadius(double x, double y, double z) {
    return radius;
  }

  @Override
  public double reach(Vec3 direction) {
    return radius * space.project(direction).length();
  }

  @Override
  public boolean planar() {
    return space == Space.PLANE;
  }

  @Override
  public TriangleMesh tessellation() {
    return Sweep.roundEnded(space, radius, List.of(new Sweep.Station(Vec3.ZERO, Vec3.Z)));
  }

  @Override
  public MassProperties massProperties() {
    return space.ball(radius).massProperties();
  }
}
