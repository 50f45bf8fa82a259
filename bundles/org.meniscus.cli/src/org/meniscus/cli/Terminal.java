package org.meniscus.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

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

  /** Java's console tells only about input and output, so the launcher reports on this stream. */
  private static boolean errIsScreen() {
    return Boolean.getBoolean("meniscus.stderr.screen") && !"dumb".equals(System.getenv("TERM"));
  }
}
