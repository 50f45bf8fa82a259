package org.meniscus.run.api;

import org.meniscus.geometry.Shape;

/** Contributed to the extension point {@code org.meniscus.model.shapes}. */
public interface ShapeProvider {
  /** The solid about its own origin, planar if the scene is. Offset and rotation come after. */
  Shape create(Element element);
}
