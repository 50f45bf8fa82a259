package org.meniscus.workbench.viewer.playback;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Moves work off the window's thread and its results back. */
public final class Background {
  private Background() {}

  /** One thread, which does not keep the program from ending. */
  public static ScheduledExecutorService thread(String name) {
    return Executors.newSingleThreadScheduledExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Runs on the window's thread, unless the window is gone. */
  public static void post(Display display, Runnable work) {
    try {
      display.asyncExec(work);
    } catch (SWTException e) {
      if (!display.isDisposed()) {
        throw e;
      }
    }
  }
}
