package org.meniscus.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the workbench as a child process, since only its end frees the workspace for a restart. */
final class Restarts {
  /** Names the file in which the workbench leaves the workspace of its next start. */
  static final String FILE = "meniscus.restart.file";

  /** Equinox ends with this status when the user asks for a restart or another workspace. */
  private static final int RESTART = 23;

  private Restarts() {}

  /** The status of the last start. The command begins with {@code java}. */
  static int supervise(List<String> command, List<String> firstArguments)
      throws IOException, InterruptedException {
    Path next = Files.createTempFile("meniscus", null);
    next.toFile().deleteOnExit();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    List<String> arguments = firstArguments;
    while (true) {
      List<String> words = new ArrayList<>(command);
      words.add(1, "-D" + FILE + "=" + next);
      words.addAll(arguments);
      int status = new ProcessBuilder(words).inheritIO().start().waitFor();
      if (status != RESTART) {
        return status;
      }
      arguments = List.of(Launcher.WORKSPACE, Files.readString(next));
    }
  }
}
