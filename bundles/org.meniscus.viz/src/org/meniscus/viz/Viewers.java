package org.meniscus.viz;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.meniscus.model.plugin.Extensions;
import org.meniscus.viz.api.Viewer;

/** Chooses among the contributions to the extension point {@code org.meniscus.viz.viewers}. */
public final class Viewers {
  private static final String POINT = "org.meniscus.viz.viewers";
  private static final String CHOICE = "meniscus.viewer";

  private Viewers() {}

  /** The viewer that the system property names, or else the one of the highest priority. */
  public static Viewer preferred() throws ViewerException {
    List<IConfigurationElement> all = Extensions.of(POINT);
    String wanted = System.getProperty(CHOICE);
    Optional<IConfigurationElement> best =
        all.stream()
            .filter(viewer -> wanted == null || wanted.equals(viewer.getAttribute("id")))
            .max(Comparator.comparingInt(Viewers::priority));
    if (best.isEmpty()) {
      List<String> ids = all.stream().map(viewer -> viewer.getAttribute("id")).toList();
      throw new ViewerException(
          wanted == null
              ? "no 3D viewer is installed"
              : "there is no 3D viewer '" + wanted + "'. Set " + CHOICE + " to one of " + ids,
          null);
    }
    try {
      return Extensions.create(best.get(), Viewer.class);
    } catch (IllegalStateException e) {
      throw new ViewerException(
          "the 3D viewer " + best.get().getAttribute("id") + " is faulty: " + e.getMessage(), e);
    }
  }

  private static int priority(IConfigurationElement viewer) {
    String text = Objects.toString(viewer.getAttribute("priority"), "");
    return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
  }
}
