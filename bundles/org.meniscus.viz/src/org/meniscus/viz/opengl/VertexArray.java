package org.meniscus.viz.opengl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3ES3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.meniscus.viz.api.Triangles;

/** Vertices of three triples each, and their indices, on the graphics card. */
final class VertexArray {
  private final GL3ES3 gl;
  private final int[] array = new int[1];
  private final int[] buffers = new int[2];
  private int count;

  VertexArray(GL3ES3 gl) {
    this.gl = gl;
    gl.glGenVertexArrays(1, array, 0);
    gl.glGenBuffers(2, buffers, 0);
  }

  void load(float[] vertices, int[] indices) {
    count = indices.length;
    if (count == 0) {
      return;
    }
    gl.glBindVertexArray(array[0]);
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffers[0]);
    gl.glBufferData(
        GL.GL_ARRAY_BUFFER, 4L * vertices.length, FloatBuffer.wrap(vertices), GL.GL_STATIC_DRAW);
    gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.glBufferData(
        GL.GL_ELEMENT_ARRAY_BUFFER, 4L * count, IntBuffer.wrap(indices), GL.GL_STATIC_DRAW);
    for (int triple = 0; triple < 3; triple++) {
      gl.glEnableVertexAttribArray(triple);
      gl.glVertexAttribPointer(triple, 3, GL.GL_FLOAT, false, 4 * Triangles.FLOATS, 12L * triple);
    }
  }

  void load(Triangles batch) {
    load(batch.vertices(), batch.triangles());
  }

  /** Loads segments as strips that the line shader widens, since OpenGL's own lines are thin. */
  void loadLines(Triangles points, int[] pairs) {
    float[] vertices = new float[2 * pairs.length * Triangles.FLOATS];
    for (int corner = 0; corner < 2 * pairs.length; corner++) {
      int end = corner / 2;
      int at = corner * Triangles.FLOATS;
      System.arraycopy(points.vertices(), pairs[end] * Triangles.FLOATS, vertices, at, 3);
      System.arraycopy(points.vertices(), pairs[end ^ 1] * Triangles.FLOATS, vertices, at + 3, 3);
      vertices[at + 6] = corner % 2 == 0 ? 1 : -1;
    }
    int[] indices = new int[3 * pairs.length];
    int[] quad = {0, 1, 2, 0, 2, 3};
    Arrays.setAll(indices, i -> 4 * (i / 6) + quad[i % 6]);
    load(vertices, indices);
  }

  void draw() {
    if (count > 0) {
      gl.glBindVertexArray(array[0]);
      gl.glDrawElements(GL.GL_TRIANGLES, count, GL.GL_UNSIGNED_INT, 0);
    }
  }
}
