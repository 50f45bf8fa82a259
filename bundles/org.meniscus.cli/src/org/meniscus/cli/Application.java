package org.meniscus.cli;

import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The entry point from Equinox. */
public final class Application implements IApplication {
  /**
   * Equinox takes arguments such as -debug and -data for itself wherever they stand. A launcher
   * hides them by putting the same prefix before every argument, and names it in this property.
   */
  private static final String ARGUMENT_PREFIX = "meniscus.argument.prefix";

  @Override
  public Object start(IApplicationContext context) {

    context.applicationRunning();
    String[] args = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    int hidden = System.getProperty(ARGUMENT_PREFIX, "").length();
    return MeniscusCommand.execute(
        Terminal.system(),
        Stream.of(args).map(arg -> arg.substring(hidden)).toArray(String[]::new));
  }

  @Override
  public void stop() {
    // A run stops through its own shutdown hook, and other commands leave nothing behind.
  }
}
