package org.meniscus.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * While it is open, Ctrl-C asks the run to stop and holds the JVM until it has. The JVM then exits
 * with the signal's own status, which is 130 for Ctrl-C.
 */
final class Interruption implements AutoCloseable {
  /** A step that hangs must not make the process immortal. */
  private static final long PATIENCE_SECONDS = 60;

  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private volatile boolean requested;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::request, "meniscus-interruption"));
  }

  boolean isRequested() {
    return requested;
  }

  private void request() {
    requested = true;
    closed.completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    closed.complete(null);
  }
}
