package org.meniscus.workbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that come with the product. */
public final class Installation {
  /** The launcher names its own folder in this property. */
  private static final String HOME = "meniscus.home";

  private Installation() {}

  public static Path launcher() throws IOException {
    return find("meniscus");
  }

  public static Path examples() throws IOException {
    return find("examples").toRealPath();
  }

  private static Path find(String name) throws IOException {
    String home = System.getProperty(HOME);
    if (home == null) {
      throw new IOException("start the workbench with its launcher, or set -D" + HOME);
    }
    Path file = Path.of(home, name);
    if (!Files.exists(file)) {
      throw new IOException(file + " is missing; install Meniscus again");
    }
    return file;
  }
}
