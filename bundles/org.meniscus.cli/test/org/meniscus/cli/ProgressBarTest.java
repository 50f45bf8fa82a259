package org.meniscus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.run.Progress;

/** Progress on a screen and in a log. */
class ProgressBarTest {
  /** Shows 100 steps of a quarter second each, after 20 seconds of set-up. */
  private static String shown(boolean interactive) {
    StringWriter err = new StringWriter();
    ProgressBar bar =
        new ProgressBar(new Terminal(null, new PrintWriter(err), interactive), () -> false);
    for (int step = 1; step <= 100; step++) {
      bar.stepped(new Progress(step / 50.0, step, step / 100.0, 20 + step / 4.0));
    }
    bar.finish();
    return err.toString();
  }

  @Test
  void aLogGetsFewPlainLinesWithTheTimeLeft() {
    assertEquals(
        List.of(
            " 41%  t = 0.8200 s  step 41  0:15 left",
            " 81%  t = 1.620 s  step 81  0:05 left", "100%  t = 2.000 s  step 100  took 0:45"),
        shown(false).lines().toList());
  }

  @Test
  void aScreenGetsOneLineRedrawn() {
    String text = shown(true);
    assertTrue(text.contains("\r[############------------]  50%"), text);
    assertEquals(text.length() - 1, text.indexOf('\n'));
  }
}
