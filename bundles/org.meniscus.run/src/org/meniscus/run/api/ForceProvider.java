package org.meniscus.run.api;

import org.meniscus.solver.api.ExternalForce;

/** Contributed to the extension point {@code org.meniscus.model.forces}. */
public interface ForceProvider {
  /** The force that an element describes. Its loads get columns under the element's name. */
  ExternalForce create(Element element);
}
