package org.meniscus.workbench.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.meniscus.model.io.IoErrors;

/** Chooses the folder that holds the projects, and tells the launcher where to restart. */
final class Workspaces {
  /** The launcher's {@code --workspace}. */
  private static final String GIVEN = "meniscus.workspace";

  /** A file from which the launcher reads the workspace after a restart. */
  private static final String RESTART_FILE = "meniscus.restart.file";

  private Workspaces() {}

  /** Takes the given workspace, or the one last switched to, or the default. */
  static void claim() throws IOException {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return;
    }
    String given = System.getProperty(GIVEN);
    Path folder = (given == null ? remembered() : Path.of(given)).toAbsolutePath().normalize();
    requireFree(folder);
    if (!location.set(url(folder), true)) {
      throw inUse(folder);
    }
    restartIn(folder);
  }

  static Path current() {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
  }

  /** Makes a folder the workspace of the next start. */
  static void switchTo(Path folder) throws IOException {
    requireFree(folder);
    Files.createDirectories(memory().getParent());
    Files.writeString(memory(), folder.toString());
    restartIn(folder);
  }

  private static void restartIn(Path folder) throws IOException {
    String file = System.getProperty(RESTART_FILE);
    if (file != null) {
      Files.writeString(Path.of(file), folder.toString());
    }
  }

  private static void requireFree(Path folder) throws IOException {
    Location trial = Platform.getInstanceLocation().createLocation(null, null, false);
    boolean locked;
    try {
      Files.createDirectories(folder.resolve(".metadata"));
      trial.set(url(folder), false);
      locked = trial.isLocked();
    } catch (IOException e) {
      throw new IOException(
          "%s cannot be a workspace: %s. Choose a writable folder."
              .formatted(folder, IoErrors.reason(e)),
          e);
    }
    if (locked) {
      throw inUse(folder);
    }
  }

  private static IOException inUse(Path folder) {
    return new IOException(
        "the workspace " + folder + " is open in another window. Close that, or choose another.");
  }

  /** Equinox does not decode a location's URL, so it must not be encoded. */
  private static URL url(Path folder) throws IOException {
    return new URL("file", null, folder + "/");
  }

  private static Path remembered() throws IOException {
    String last = Files.isRegularFile(memory()) ? Files.readString(memory()).strip() : "";
    return !last.isEmpty() && Files.isDirectory(Path.of(last))
        ? Path.of(last)
        : home().resolve("meniscus-workspace");
  }

  private static Path memory() {
    String settings = System.getenv("XDG_CONFIG_HOME");
    return (settings == null || settings.isEmpty() ? home().resolve(".config") : Path.of(settings))
        .resolve("meniscus/workspace");
  }

  private static Path home() {
    return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
  }
}
