package org.meniscus.run;

import java.nio.file.Path;
import org.meniscus.run.folder.Frame;

/** Follows and controls a run. It is called on the run's thread, so blocking pauses the run. */
public interface RunListener {
  /** The folder exists and can be opened. */
  default void started(Path folder) {}

  /** A step is done. */
  default void stepped(Progress progress) {}

  /** A frame is on disk. */
  default void recorded(Frame frame) {}

  /** Asked after each frame but the first; true ends the run early, as finished. */
  default boolean hasEnough() {
    return false;
  }

  /** Asked before each step; true ends the run as interrupted. */
  default boolean isCancelled() {
    return false;
  }
}
