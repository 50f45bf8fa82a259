package org.meniscus.viz.opengl;

import com.jogamp.common.util.JarUtil;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;

/**
 * Opens OpenGL without a window: through EGL when the launcher asks for it, or else the desktop's.
 */
final class Contexts {
  private static final boolean EGL = "surfaceless".equals(System.getenv("EGL_PLATFORM"));

  static {
    if (EGL) {
      System.setProperty("nativewindow.ws.name", ".egl");
      System.setProperty("jogl.quirks.force", "NoSurfacelessCtx");
    }

    System.setProperty(EGL ? "jogl.disable.opengldesktop" : "jogl.disable.opengles", "true");
    JarUtil.setResolver(Contexts::onDisk);
  }

  private Contexts() {}

  /** JOGL prints notes and stack traces while it probes, and has no switch for them. */
  static GLOffscreenAutoDrawable open() {
    PrintStream errors = System.err;
    if (System.getProperty("jogl.debug") == null) {
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }
    try {
      return probe();
    } finally {
      System.setErr(errors);
    }
  }

  private static GLOffscreenAutoDrawable probe() {
    GLDrawableFactory factory =
        EGL ? GLDrawableFactory.getEGLFactory() : GLDrawableFactory.getDesktopFactory();
    if (factory == null) {
      throw new GLException("no " + (EGL ? "EGL" : "OpenGL") + " driver was found");
    }
    String wanted = EGL ? GLProfile.GLES3 : GLProfile.GL3;
    if (!GLProfile.isAvailable(factory.getDefaultDevice(), wanted)) {
      throw new GLException("no driver offers " + (EGL ? "OpenGL ES 3" : "OpenGL 3.3"));
    }
    GLCapabilities capabilities =
        new GLCapabilities(GLProfile.get(factory.getDefaultDevice(), wanted));
    capabilities.setOnscreen(false);
    capabilities.setFBO(true);
    capabilities.setDoubleBuffered(false);
    GLOffscreenAutoDrawable drawable =
        factory.createOffscreenAutoDrawable(factory.getDefaultDevice(), capabilities, null, 1, 1);
    drawable.display();
    return drawable;
  }

  /** JOGL finds its native libraries beside its own jar, which a bundle's URL does not reveal. */
  private static URL onDisk(URL url) {
    try {
      // Equinox leaves spaces unescaped, which JOGL cannot parse.
      String[] parts = FileLocator.resolve(url).toExternalForm().split(":", 2);
      return URI.create(new URI(parts[0], parts[1], null).toASCIIString()).toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
