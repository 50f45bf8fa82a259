package org.meniscus.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A cached folder in which Equinox may write, which this process has to itself until it ends. */
record Configuration(Path folder, FileChannel lock) implements AutoCloseable {
  private static final int SLOTS = 256;

  /** The first that is free among those for one installation and Java. */
  static Configuration claim(Path cache, String key) throws IOException {
    for (int slot = 0; slot < SLOTS; slot++) {
      Path folder = Files.createDirectories(cache.resolve(key + "-" + slot));
      FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() != null) {
        return new Configuration(folder, lock);
      }
      lock.close();
    }
    throw new IOException("all " + SLOTS + " folders are in use");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
