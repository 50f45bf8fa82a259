package org.meniscus.cli;

import org.meniscus.run.Backends;
import org.meniscus.run.Engine;
import org.meniscus.solver.backend.BackendException;
import picocli.CommandLine.Command;

/** {@code meniscus devices}. */
@Command(name = "devices", description = "Lists what 'run --backend NAME --device N' can use.")
final class DevicesCommand implements Runnable {
  private final Terminal terminal;

  DevicesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    for (String id : Backends.ids()) {
      try {
        for (Engine engine : Backends.engines(id)) {
          terminal.result(
              id + " " + engine.index(),
              engine.device().name() + " (" + engine.device().details() + ")");
        }
      } catch (BackendException e) {
        terminal.result(id, "not available: " + e.getMessage());
      }
    }
  }
}
