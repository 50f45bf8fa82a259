package org.meniscus.run.api;

import org.meniscus.solver.api.JointController;

/** Contributed to the extension point {@code org.meniscus.model.controllers}. */
public interface ControllerProvider {
  /** What works the joint of the link that holds the element. */
  JointController create(Element element);
}
