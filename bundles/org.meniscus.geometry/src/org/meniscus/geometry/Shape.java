package org.meniscus.geometry;

/**
 * An immutable solid in its own frame. A planar shape lies in the x-z plane and ignores y.
 *
 * <p>The point queries run in the solver's hot loops: they are thread-safe and do not allocate.
 */
public interface Shape {
  /**
   * The signed distance from a point to the surface, negative inside. Inside overlapping parts it
   * is the depth in the deepest part.
   *
   * @param normal receives the distance's unit gradient, which points out of the solid
   */
  double distance(double x, double y, double z, double[] normal);

  /**
   * The length that a mesh must resolve on the surface nearest to a point: the smallest radius of
   * curvature of a smooth shape, half the thickness of one with flat faces.
   */
  double featureRadius(double x, double y, double z);

  /** The largest value of {@code direction . p} over the solid, for a unit direction. */
  double reach(Vec3 direction);

  /** The tightest box around the solid; flat at y = 0 for a planar shape. */
  default Bounds bounds() {
    return new Bounds(
        new Vec3(-reach(Vec3.X.times(-1)), -reach(Vec3.Y.times(-1)), -reach(Vec3.Z.times(-1))),
        new Vec3(reach(Vec3.X), reach(Vec3.Y), reach(Vec3.Z)));
  }

  boolean planar();

  /** Triangles to draw: the surface of a solid, or the filled outline of a planar shape. */
  TriangleMesh tessellation();

  /** At unit mass per volume, or per area for a shell. */
  MassProperties massProperties();

  /** The volume that it displaces. */
  default double volume() {
    return massProperties().volume();
  }
}
