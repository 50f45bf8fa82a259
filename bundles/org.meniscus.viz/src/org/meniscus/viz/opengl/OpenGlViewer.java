package org.meniscus.viz.opengl;

import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import java.awt.image.BufferedImage;
import org.meniscus.viz.api.Picture;
import org.meniscus.viz.api.Viewer;

/** Draws off screen with JOGL. OpenGL is opened by the first picture. */
public final class OpenGlViewer implements Viewer {
  private GLOffscreenAutoDrawable drawable;
  private Passes passes;
  private UnsupportedOperationException missing;

  @Override
  public BufferedImage draw(Picture picture) {
    open();
    GLContext context = drawable.getContext();
    try {
      context.makeCurrent();
      if (passes == null) {
        passes = new Passes(drawable.getGL().getGL3ES3());
      }
      return passes.draw(picture);
    } catch (GLException e) {
      throw new UnsupportedOperationException("OpenGL could not draw: " + e.getMessage(), e);
    } finally {
      if (context.isCurrent()) {
        context.release();
      }
    }
  }

  private void open() {
    if (drawable == null && missing == null) {
      try {
        drawable = Contexts.open();
      } catch (RuntimeException | LinkageError e) {
        missing =
            new UnsupportedOperationException(
                "OpenGL is not available: "
                    + reason(e)
                    + ". On Debian: sudo apt-get install libgl1 libegl1 libgles2 libgl1-mesa-dri",
                e);
      }
    }
    if (missing != null) {
      throw missing;
    }
  }

  private static String reason(Throwable error) {
    return error.getCause() == null ? error.getMessage() : reason(error.getCause());
  }

  @Override
  public void close() {
    if (drawable != null) {
      drawable.destroy();
      drawable = null;
      passes = null;
    }
  }
}
