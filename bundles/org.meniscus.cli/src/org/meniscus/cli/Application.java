package org.meniscus.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The entry point from Equinox. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // Otherwise the launcher adds a message of its own to every status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    context.applicationRunning();
    String[] args = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return MeniscusCommand.execute(Terminal.system(), args);
  }

  @Override
  public void stop() {
    // A run stops through its own shutdown hook, and other commands leave nothing behind.
  }
}
