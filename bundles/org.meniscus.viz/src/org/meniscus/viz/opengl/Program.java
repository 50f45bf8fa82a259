package org.meniscus.viz.opengl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL3ES3;
import com.jogamp.opengl.GLException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.api.Picture;

/** A pair of shaders, written to compile both as GLSL 3.30 and as GLSL ES 3.00. */
final class Program {
  private final GL3ES3 gl;
  private final int id;

  /** Compiles the resources {@code name.vert} and {@code name.frag}. */
  Program(GL3ES3 gl, String name) {
    this.gl = gl;
    id = gl.glCreateProgram();
    attach(GL2ES2.GL_VERTEX_SHADER, name + ".vert");
    attach(GL2ES2.GL_FRAGMENT_SHADER, name + ".frag");
    gl.glLinkProgram(id);
    int[] result = new int[1];
    gl.glGetProgramiv(id, GL2ES2.GL_LINK_STATUS, result, 0);
    if (result[0] == GL.GL_FALSE) {
      byte[] log = new byte[2000];
      gl.glGetProgramInfoLog(id, log.length, result, 0, log, 0);
      throw new GLException(
          "the driver refused a shader: " + new String(log, 0, result[0], StandardCharsets.UTF_8));
    }
  }

  void use(Picture picture) {
    gl.glUseProgram(id);
    gl.glUniformMatrix4fv(gl.glGetUniformLocation(id, "projection"), 1, false, picture.matrix(), 0);
  }

  void set(String name, Vec3 value) {
    gl.glUniform3f(
        gl.glGetUniformLocation(id, name), (float) value.x(), (float) value.y(), (float) value.z());
  }

  void set(String name, double value) {
    gl.glUniform1f(gl.glGetUniformLocation(id, name), (float) value);
  }

  private void attach(int kind, String resource) {
    String version =
        gl.isGLES() ? "#version 300 es\nprecision highp float;\n" : "#version 330 core\n";
    try (InputStream source = Program.class.getResourceAsStream(resource)) {
      int shader = gl.glCreateShader(kind);
      gl.glShaderSource(
          shader,
          1,
          new String[] {version + new String(source.readAllBytes(), StandardCharsets.UTF_8)},
          null);
      gl.glCompileShader(shader);
      gl.glAttachShader(id, shader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
