package org.meniscus.workbench.viewer.figure;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.meniscus.viz.plot.Palette;

/** A figure that draws in ink on white, whatever the theme. */
public abstract class Paper extends Figure {
  protected abstract void draw(Ink ink);

  /** Creates the canvas that this figure fills. */
  public Canvas mount(Composite parent) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    new LightweightSystem(canvas).setContents(this);
    FontDescriptor small = JFaceResources.getDefaultFontDescriptor().increaseHeight(-1);
    setFont(new LocalResourceManager(JFaceResources.getResources(), canvas).create(small));
    return canvas;
  }

  @Override
  protected final void paintFigure(Graphics graphics) {
    Ink ink = new Ink(graphics);
    ink.box(0, 0, getBounds().right(), getBounds().bottom(), Palette.PAPER);
    draw(ink);
  }

  /** Draws afresh at another size, magnified by a factor. */
  public ImageData picture(int width, int height, int factor) {
    Rectangle onScreen = getBounds().getCopy();
    Image image = new Image(Display.getCurrent(), factor * width, factor * height);
    GC gc = new GC(image);
    Graphics graphics = new SWTGraphics(gc);
    try {
      setBounds(new Rectangle(0, 0, width, height));
      graphics.scale(factor);
      paint(graphics);
      return image.getImageData();
    } finally {
      setBounds(onScreen);
      graphics.dispose();
      gc.dispose();
      image.dispose();
    }
  }
}
