package org.meniscus.solver.membrane;

/** What the remesher needs to know of the bodies. */
public interface Surroundings {
  /**
   * Fits a new or moved vertex to the bodies: sets its wanted edge length and its nearest body, and
   * puts it on that body's surface if it touches the body or lies inside it.
   */
  void place(int vertex);

  /** Whether a vertex lies inside a body. */
  boolean encloses(int vertex);
}
