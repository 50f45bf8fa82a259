package org.meniscus.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The script that starts this product, for commands that start it again. */
final class Launcher {
  private Launcher() {}

  static Optional<Path> find() {
    return Optional.ofNullable(System.getProperty("meniscus.home"))
        .map(home -> Path.of(home, "meniscus"))
        .filter(Files::isExecutable);
  }
}
