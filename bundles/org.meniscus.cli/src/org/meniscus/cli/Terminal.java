package org.meniscus.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a command writes: results to {@code out}, progress and faults to {@code err}.
 *
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  static Terminal system() {
    return new Terminal(
        new PrintWriter(System.out, true, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        errIsScreen());
  }

  /** Prints one {@code key: value} line of a result. */
  void result(String key, Object value) {
    out.println(key + ": " + value);
  }

  /** Java's console tells only about input and output, so Linux is asked about the third stream. */
  private static boolean errIsScreen() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
