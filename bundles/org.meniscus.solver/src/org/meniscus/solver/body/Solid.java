package org.meniscus.solver.body;

import org.meniscus.geometry.Bounds;
import org.meniscus.geometry.Mat3;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Vec3;

/** A shape at one place in the world. Its queries are thread-safe and do not allocate. */
public final class Solid {
  private final Shape shape;

  /** The shape's axes in the world, and where the world's origin lies along each. */
  private final Vec3 axisX;

  private final Vec3 axisY;
  private final Vec3 axisZ;
  private final Vec3 origin;
  private final Vec3 middle;
  private final Vec3 halfSize;
  private final Vec3 centreOfMass;
  private final Vec3 position;

  Solid(Shape shape, Vec3 position, Rotation orientation) {
    this.shape = shape;
    this.position = position;
    Mat3 inverse = orientation.matrix().transposed();
    axisX = inverse.rowX();
    axisY = inverse.rowY();
    axisZ = inverse.rowZ();
    centreOfMass = shape.massProperties().centre();
    origin = centreOfMass.minus(inverse.times(position));
    Bounds bounds = shape.bounds();
    halfSize = bounds.size().times(0.5);
    middle = bounds.min().plus(halfSize);
  }

  /** The signed distance to the point at {@code at}, and its gradient in world axes. */
  public double distance(double[] points, int at, double[] normal) {
    double distance = shape.distance(x(points, at), y(points, at), z(points, at), normal);
    double x = normal[0];
    double y = normal[1];
    double z = normal[2];
    normal[0] = x * axisX.x() + y * axisY.x() + z * axisZ.x();
    normal[1] = x * axisX.y() + y * axisY.y() + z * axisZ.y();
    normal[2] = x * axisX.z() + y * axisY.z() + z * axisZ.z();
    return distance;
  }

  public double featureRadius(double[] points, int at) {
    return shape.featureRadius(x(points, at), y(points, at), z(points, at));
  }

  /** The smallest feature radius seen from the corners of the bounds. */
  public double thinnest() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 8; corner++) {
      double x = middle.x() + ((corner & 1) == 0 ? -1 : 1) * halfSize.x();
      double y = middle.y() + ((corner & 2) == 0 ? -1 : 1) * halfSize.y();
      double z = middle.z() + ((corner & 4) == 0 ? -1 : 1) * halfSize.z();
      thinnest = Math.min(thinnest, shape.featureRadius(x, y, z));
    }
    return thinnest;
  }

  /** A quick test that is true for every point within {@code reach} of the solid. */
  public boolean mayBeNear(double[] points, int at, double reach) {
    return Math.abs(x(points, at) - middle.x()) < halfSize.x() + reach
        && Math.abs(y(points, at) - middle.y()) < halfSize.y() + reach
        && Math.abs(z(points, at) - middle.z()) < halfSize.z() + reach;
  }

  /** No point of the solid is further than this from its centre of mass. */
  public double radius() {
    return halfSize.length() + middle.minus(centreOfMass).length();
  }

  /** The largest value that a world coordinate, times {@code sign}, takes on the solid. */
  public double extreme(int axis, int sign) {
    // Seen from far enough along the axis, the nearest point is the outermost one.
    double far = 1e6 * radius();
    double[] point = {position.x(), position.y(), position.z()};
    point[axis] += sign * far;
    return sign * point[axis] - distance(point, 0, new double[3]);
  }

  private double x(double[] points, int at) {
    return origin.x() + along(axisX, points, at);
  }

  private double y(double[] points, int at) {
    return origin.y() + along(axisY, points, at);
  }

  private double z(double[] points, int at) {
    return origin.z() + along(axisZ, points, at);
  }

  private static double along(Vec3 axis, double[] points, int at) {
    return axis.x() * points[at] + axis.y() * points[at + 1] + axis.z() * points[at + 2];
  }
}
