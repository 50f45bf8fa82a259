package org.meniscus.viz.api;

import java.awt.image.BufferedImage;

/** Draws the solid parts of pictures. One thread calls it at a time. */
public interface Viewer extends AutoCloseable {
  /**
   * Draws on a transparent background of the picture's size.
   *
   * @throws UnsupportedOperationException if this machine lacks what the viewer needs; the user
   *     sees the message
   */
  BufferedImage draw(Picture picture);

  /** Frees what it holds. */
  @Override
  default void close() {}
}
