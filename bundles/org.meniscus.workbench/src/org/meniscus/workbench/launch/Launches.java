package org.meniscus.workbench.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.workbench.ui.Signal;
import org.meniscus.workbench.ui.Windows;

/** The runs started from this window, and the one that the console and the toolbar are about. */
public final class Launches {
  private static final List<Launch> ALL = new ArrayList<>();
  private static final Signal CHANGED = new Signal();
  private static Launch current;

  private Launches() {}

  /** Runs a scene file and shows its console. */
  public static void start(Path scene) {
    Path home =
        Windows.workspaceFile(scene)
            .map(file -> file.getProject().getLocation().toPath())
            .orElse(scene.getParent());
    try {
      Launch launch = new Launch(scene, home);
      ALL.add(launch);
      RunConsole.reveal(launch);
    } catch (IOException e) {
      Windows.complain("The run cannot start", e);
    }
  }

  public static Optional<Launch> current() {
    return Optional.ofNullable(current);
  }

  public static boolean anyActive() {
    return ALL.stream().anyMatch(launch -> launch.phase().isActive());
  }

  static List<Launch> all() {
    return List.copyOf(ALL);
  }

  static void choose(Launch launch) {
    current = launch;
    CHANGED.fire();
  }

  static Signal changed() {
    return CHANGED;
  }
}
