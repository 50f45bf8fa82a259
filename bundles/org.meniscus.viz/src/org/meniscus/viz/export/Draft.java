package org.meniscus.viz.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file beside its destination, so that a failure does not spoil an earlier picture. */
final class Draft implements Closeable {
  private final Path destination;
  private final Path path;

  Draft(Path destination) throws IOException {
    this.destination = destination;
    path = destination.toAbsolutePath().resolveSibling("." + destination.getFileName() + ".part");
    Files.createDirectories(path.getParent());
    path.toFile().deleteOnExit();
  }

  Path path() {
    return path;
  }

  void keep() throws IOException {
    Files.move(path, destination, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
