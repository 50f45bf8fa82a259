package org.meniscus.viz.opengl;

import com.jogamp.common.util.JarUtil;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.GLRendererQuirks;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;

/**
 * Opens OpenGL without a window: through EGL when the launcher asks for it, or else the desktop's.
 */
final class Contexts {
  private static final boolean EGL = "surfaceless".equals(System.getenv("EGL_PLATFORM"));

  private Contexts() {}

  static GLOffscreenAutoDrawable open() {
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

  static {
    if (EGL) {
      System.setProperty("nativewindow.ws.name", ".egl");
      forceQuirk("NoSurfacelessCtx");
    }
    // JOGL prints a stack trace for each kind of driver that it probes in vain.
    System.setProperty(EGL ? "jogl.disable.opengldesktop" : "jogl.disable.opengles", "true");
    JarUtil.setResolver(Contexts::onDisk);
  }

  /** JOGL announces a forced quirk on standard error when it first looks, and has no switch. */
  private static void forceQuirk(String quirk) {
    System.setProperty("jogl.quirks.force", quirk);
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      GLRendererQuirks.getOverride(0);
    } finally {
      System.setErr(errors);
    }
  }

  /** JOGL finds its native libraries beside its own jar, which a bundle's URL does not reveal. */
  private static URL onDisk(URL url) {
    try {
      return FileLocator.resolve(url);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
