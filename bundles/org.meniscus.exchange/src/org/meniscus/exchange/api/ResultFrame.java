package org.meniscus.exchange.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One recorded frame, in the scene's units with z up. Plug-ins do not implement this interface, so
 * it may gain methods.
 */
public interface ResultFrame {
  /** The run's folder, for its tables. It must not be changed. */
  Path run();

  /** {@code cgs} or {@code si}. */
  String units();

  /** Counted from 0. */
  int index();

  /** In seconds. */
  double time();

  /** The liquid's surface, with {@code velocity} and {@code pressure} at its points. */
  ResultMesh surface() throws IOException;

  /** One mesh for each body and link, in the tank's axes. */
  List<ResultMesh> bodies() throws IOException;

  /** The VTK XML image that holds the whole grid, if this frame has one. */
  Optional<Path> fields();
}
