package org.meniscus.viz.api;

/**
 * Coloured triangles in the tank's axes. The arrays must not be changed.
 *
 * @noimplement Later releases may add methods.
 */
public interface Triangles {
  /** The numbers to a vertex. */
  int FLOATS = 9;

  /** For each vertex x, y, z, a unit normal, and red, green and blue from 0 to 1. */
  float[] vertices();

  /** Three vertex indices each. Both sides can be seen. */
  int[] triangles();
}
