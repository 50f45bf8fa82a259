package org.meniscus.viz.opengl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3ES3;
import com.jogamp.opengl.GLException;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;

/** An off-screen buffer that is reallocated only when its size changes. */
final class Target {
  private final GL3ES3 gl;
  private final int samples;
  private final int[] frame = new int[1];
  private final int[] storage = new int[2];
  private int width;
  private int height;

  /** Takes 0 samples for a plain buffer. */
  Target(GL3ES3 gl, int samples) {
    this.gl = gl;
    this.samples = samples;
    gl.glGenFramebuffers(1, frame, 0);
    gl.glGenRenderbuffers(2, storage, 0);
  }

  /** Makes this the buffer that is drawn into and read from. */
  Target bind(int newWidth, int newHeight) {
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, frame[0]);
    if (newWidth != width || newHeight != height) {
      width = newWidth;
      height = newHeight;
      allocate(storage[0], GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
      allocate(storage[1], GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_ATTACHMENT);
    }
    if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
      throw new GLException("the driver has no room for " + width + " by " + height + " pixels");
    }
    gl.glViewport(0, 0, width, height);
    return this;
  }

  /** Averages this buffer into another, smaller by a whole factor, and binds that one. */
  Target shrinkInto(Target other, int factor) {
    other.bind(width / factor, height / factor);
    gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, frame[0]);
    gl.glBlitFramebuffer(
        0,
        0,
        width,
        height,
        0,
        0,
        other.width,
        other.height,
        GL.GL_COLOR_BUFFER_BIT,
        factor == 1 ? GL.GL_NEAREST : GL.GL_LINEAR);
    return other.bind(other.width, other.height);
  }

  /** The shaders write blue first, so the bytes are already those of a little-endian ARGB word. */
  BufferedImage read() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    gl.glReadPixels(0, 0, width, height, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, IntBuffer.wrap(pixels));
    return image;
  }

  private void allocate(int buffer, int format, int attachment) {
    gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, buffer);
    gl.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, format, width, height);
    gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, buffer);
  }
}
