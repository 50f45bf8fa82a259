package org.meniscus.viz.opengl;

import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import java.awt.image.BufferedImage;
import org.meniscus.viz.Projection;
import org.meniscus.viz.Quality;
import org.meniscus.viz.Viewer;
import org.meniscus.viz.ViewerException;
import org.meniscus.viz.stage.Drawing;

/** Draws off screen with JOGL. OpenGL is opened by the first picture. */
public final class OpenGlViewer implements Viewer {
  private GLOffscreenAutoDrawable drawable;
  private Passes passes;
  private ViewerException missing;

  @Override
  public BufferedImage draw(Drawing drawing, Projection projection, Quality quality)
      throws ViewerException {
    open();
    GLContext context = drawable.getContext();
    try {
      context.makeCurrent();
      if (passes == null) {
        passes = new Passes(drawable.getGL().getGL3ES3());
      }
      return passes.draw(drawing, projection, quality);
    } catch (GLException e) {
      throw new ViewerException("OpenGL could not draw: " + e.getMessage(), e);
    } finally {
      if (context.isCurrent()) {
        context.release();
      }
    }
  }

  private void open() throws ViewerException {
    if (drawable == null && missing == null) {
      try {
        drawable = Contexts.open();
      } catch (RuntimeException | LinkageError e) {
        missing =
            new ViewerException(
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
