package org.meniscus.workbench.app;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The entry point from Equinox when the launcher is given no command. */
public final class Application implements IApplication {
  private static final int BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) throws BundleException {
    Object status = run();
    // Otherwise Equinox prints a restart's arguments, and reports any other status but 0 as a
    // crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return status;
  }

  private static Object run() throws BundleException {
    Display.setAppName("Meniscus");
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      System.err.println(
          "error: the workbench cannot open a window. It needs a display and GTK 3: "
              + e.getMessage());
      return BAD_INPUT;
    }
    try {
      Workspaces.claim();
      startServices();
      int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor());
      return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      return BAD_INPUT;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** These are not started with the framework, which would slow every command down. */
  private static void startServices() throws BundleException {
    for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
      Platform.getBundle(name).start(Bundle.START_TRANSIENT);
    }
  }
}
