package org.meniscus.workbench.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The faults of all scenes as a plain list; the platform's own view folds them into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.meniscus.workbench.problems";

  public ProblemsView() {
    super("org.meniscus.workbench.faults");
  }
}
