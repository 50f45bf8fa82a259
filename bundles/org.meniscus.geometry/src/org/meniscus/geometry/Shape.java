package org.meniscus.geometry;

/**
 * An immutable solid in its own frame. A planar shape lies in the x-z plane and ignores y.
 *
 * <p>The point queries run in the solver's hot loops: they are thread-safe and do not allocate.
 */
public interface Shape {
  /**
   * The signed distance from a point to the surface, negative inside.
   *
   * @param normal receives the distance's unit gradient, which points out of the solid
   */
  double distance(double x, double y, double z, double[] normal);

  /**
   * The length that a mesh must resolve on the surface nearest to a point: the smallest radius of
   * curvature of a smooth shape, half the thickness of one with flat faces.
   */
  double featureRadius(double x, double y, double z);

  Bounds bounds();

  MassProperties massProperties();
}
