package org.meniscus.viz;

/** How much time a picture may take. */
public enum Quality {
  /** While the user drags or plays: one sample a pixel. */
  DRAFT,
  /** At rest on the screen: four. */
  SMOOTH,
  /** For a file: sixteen. */
  PRINT
}
