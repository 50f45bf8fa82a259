package org.meniscus.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.meniscus.run.folder.Frame;
import org.meniscus.run.folder.RunFolder;
import org.meniscus.run.folder.RunFolderException;

/** Writes one frame at a time in the background, while the simulation goes on. */
final class FrameWriter {
  private final RunFolder folder;
  private CompletableFuture<Frame> pending;

  FrameWriter(RunFolder folder) {
    this.folder = folder;
  }

  /** Leave the folder alone from now until {@link #finish}. */
  void start(Frame frame) {
    pending =
        CompletableFuture.supplyAsync(
            () -> write(frame), task -> new Thread(task, "meniscus-frames").start());
  }

  /** Whether {@link #finish} would have to wait. */
  boolean isBusy() {
    return pending != null && !pending.isDone();
  }

  /** Waits for the frame that was started last, and returns it unless it was returned before. */
  Optional<Frame> finish() throws RunFolderException {
    Optional<CompletableFuture<Frame>> last = Optional.ofNullable(pending);
    pending = null;
    try {
      return last.map(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof RunFolderException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  private Frame write(Frame frame) {
    try {
      folder.append(frame);
      return frame;
    } catch (RunFolderException e) {
      throw new CompletionException(e);
    }
  }
}
