package org.meniscus.solver.api;

import java.util.List;

/**
 * The bodies of a simulation at one time.
 *
 * @noimplement Later releases may add methods.
 */
public interface World {
  /** In seconds from the start. */
  double time();

  /** In the order of the scene, each followed by its links. */
  List<BodyView> bodies();

  /**
   * The body with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  default BodyView body(String name) {
    return bodies().stream()
        .filter(body -> body.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no body '" + name + "'"));
  }
}
