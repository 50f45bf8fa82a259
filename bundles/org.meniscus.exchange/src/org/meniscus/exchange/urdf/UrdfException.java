package org.meniscus.exchange.urdf;

import java.io.IOException;
import java.nio.file.Path;

/** A robot that cannot be imported. The message names the file, the cause and the cure. */
final class UrdfException extends IOException {
  private static final long serialVersionUID = 1L;

  UrdfException(Path file, String problem) {
    super(file + ": " + problem);
  }
}
