package org.meniscus.exchange.api;

import java.util.Map;

/**
 * Triangles, or in a planar run the segments of the liquid's surface. The arrays are the caller's.
 *
 * @param points x, y and z of each point
 * @param corners points per element: 3 or 2
 * @param elements point indices from 0; triangles wind anticlockwise seen from outside
 * @param values arrays by name, with one number or three for each point
 */
public record ResultMesh(
    String name, double[] points, int corners, int[] elements, Map<String, double[]> values) {
  public int pointCount() {
    return points.length / 3;
  }

  public int elementCount() {
    return elements.length / corners;
  }
}
