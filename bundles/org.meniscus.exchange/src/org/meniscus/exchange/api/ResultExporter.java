package org.meniscus.exchange.api;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Writes a run in another program's format. Contribute one to the extension point {@code
 * org.meniscus.exchange.exporters}.
 *
 * <p>Each export makes a new instance and calls it on one thread. The folder that it gets starts
 * empty, and its content reaches the user's folder only if no call throws. The message of an {@link
 * IOException} is shown to the user.
 */
public interface ResultExporter {
  /** Writes one frame. Frames come in rising order. */
  void write(ResultFrame frame, Path folder) throws IOException;

  /** Called after the last frame, to write whatever spans them all. */
  default void finish(Path folder) throws IOException {}
}
