package org.meniscus.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.meniscus.run.Progress;
import org.meniscus.run.RunListener;

/** Shows a run's progress: one line redrawn on a screen, a line now and then in a log. */
final class ProgressBar implements RunListener {
  private static final int WIDTH = 24;
  private static final double REDRAW_SECONDS = 0.2;
  private static final double LOG_SECONDS = 10;

  private final Terminal terminal;
  private final BooleanSupplier cancelled;
  private Progress first;
  private Progress latest;
  private Progress shown;

  ProgressBar(Terminal terminal, BooleanSupplier cancelled) {
    this.terminal = terminal;
    this.cancelled = cancelled;
  }

  @Override
  public void started(Path folder) {
    terminal.err().println("Recording in " + folder);
  }

  @Override
  public void resumed(int frames) {
    if (frames > 0) {
      terminal.err().println("Resuming after frame " + (frames - 1));
    }
  }

  @Override
  public void warned(String message) {
    boolean midLine = terminal.interactive() && shown != null;
    terminal.err().println((midLine ? "\n" : "") + "warning: " + message);
  }

  @Override
  public void stepped(Progress progress) {
    first = first == null ? progress : first;
    latest = progress;
    double pause = terminal.interactive() ? REDRAW_SECONDS : LOG_SECONDS;
    if (progress.wallSeconds() - (shown == null ? first : shown).wallSeconds() >= pause) {
      show(clock(secondsLeft()) + " left");
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Shows the last step and ends the line. */
  void finish() {
    if (latest != null) {
      show("took " + clock(latest.wallSeconds()));
      if (terminal.interactive()) {
        terminal.err().println();
      }
    }
  }

  /** The pace is measured from the end of the first step, which leaves out the set-up. */
  private double secondsLeft() {
    return (1 - latest.fraction())
        * (latest.wallSeconds() - first.wallSeconds())
        / (latest.fraction() - first.fraction());
  }

  private void show(String timing) {
    shown = latest;
    String text =
        String.format(
            Locale.ROOT,
            "%3d%%  t = %.4g s  step %d  %s",
            (int) (100 * latest.fraction()),
            latest.time(),
            latest.steps(),
            timing);
    if (terminal.interactive()) {
      int filled = (int) (WIDTH * latest.fraction());
      terminal.err().printf("\r[%s%s] %-52s", "#".repeat(filled), "-".repeat(WIDTH - filled), text);
    } else {
      terminal.err().println(text);
    }
  }

  private static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
