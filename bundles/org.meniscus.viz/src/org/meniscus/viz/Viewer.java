package org.meniscus.viz;

import java.awt.image.BufferedImage;
import org.meniscus.viz.stage.Drawing;

/** Draws the solid parts of a picture. Contributed to the extension point {@code viewers}. */
public interface Viewer extends AutoCloseable {
  /**
   * Draws on a transparent background of the projection's size. One thread calls at a time.
   *
   * @throws ViewerException if this machine lacks what the viewer needs
   */
  BufferedImage draw(Drawing drawing, Projection projection, Quality quality)
      throws ViewerException;

  @Override
  void close();
}
