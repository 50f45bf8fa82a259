package org.meniscus.viz.stage;

import java.util.stream.IntStream;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.api.Triangles;

/**
 * Coloured triangles, ready for a graphics card.
 *
 * @param vertices for each, x y z, a normal, and red, green and blue from 0 to 1
 */
public record Batch(float[] vertices, int[] triangles) implements Triangles {
  static final Batch NONE = new Batch(new float[0], new int[0]);

  /** Room for triangles that share no vertices. */
  static Batch loose(int triangles) {
    return new Batch(
        new float[3 * triangles * FLOATS], IntStream.range(0, 3 * triangles).toArray());
  }

  void set(int vertex, Vec3 point, Vec3 normal, int colour) {
    double length = normal.length();
    for (int i = 0; i < 3; i++) {
      vertices[FLOATS * vertex + i] = (float) point.get(i);
      vertices[FLOATS * vertex + 3 + i] = length > 0 ? (float) (normal.get(i) / length) : i / 2;
      vertices[FLOATS * vertex + 6 + i] = (colour >> 16 - 8 * i & 255) / 255f;
    }
  }
}
