package org.meniscus.workbench.viewer.figure;

import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;

/** Draws on a Draw2D surface with fractional pixels and colours given as 0xRRGGBB. */
public record Ink(Graphics graphics) {
  public Ink {
    graphics.setAntialias(SWT.ON);
    graphics.setLineJoin(SWT.JOIN_ROUND);
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  public void stroke(int colour, int width, Consumer<Path> shape) {
    graphics.setForegroundColor(colour(colour));
    graphics.setLineWidth(width);
    trace(shape, graphics::drawPath);
  }

  public void fill(int colour, Consumer<Path> shape) {
    graphics.setBackgroundColor(colour(colour));
    trace(shape, graphics::fillPath);
  }

  /** Rounded to whole pixels, which keeps rules sharp. */
  public void rule(double x0, double y0, double x1, double y1, int colour) {
    graphics.setForegroundColor(colour(colour));
    graphics.setLineWidth(1);
    graphics.drawLine(
        (int) Math.round(x0), (int) Math.round(y0), (int) Math.round(x1), (int) Math.round(y1));
  }

  public void box(double left, double top, double right, double bottom, int colour) {
    int x = (int) Math.round(left);
    int y = (int) Math.round(top);
    graphics.setBackgroundColor(colour(colour));
    graphics.fillRectangle(x, y, (int) Math.round(right) - x, (int) Math.round(bottom) - y);
  }

  public void arrow(double x, double y, double dx, double dy, int colour, int width) {
    double length = Math.hypot(dx, dy);
    if (!(length >= 2)) {
      return;
    }
    double head = Math.min(1, (2.5 + 2.5 * width) / length);
    float neckX = (float) (x + dx * (1 - head));
    float neckY = (float) (y + dy * (1 - head));
    float wingX = (float) (0.45 * head * dy);
    float wingY = (float) (-0.45 * head * dx);
    stroke(
        colour,
        width,
        path -> {
          path.moveTo((float) x, (float) y);
          path.lineTo(neckX, neckY);
        });
    fill(
        colour,
        path -> {
          path.moveTo((float) (x + dx), (float) (y + dy));
          path.lineTo(neckX + wingX, neckY + wingY);
          path.lineTo(neckX - wingX, neckY - wingY);
          path.close();
        });
  }

  /** Writes centred on y; {@code align} is 0 to start at x, 0.5 to centre and 1 to end there. */
  public void text(String text, double x, double y, double align, int colour) {
    graphics.setForegroundColor(colour(colour));
    graphics.drawString(
        text, (int) Math.round(x - align * width(text)), (int) Math.round(y - lineHeight() / 2.0));
  }

  public int width(String text) {
    return FigureUtilities.getStringExtents(text, graphics.getFont()).width;
  }

  public int lineHeight() {
    return FigureUtilities.getFontMetrics(graphics.getFont()).getHeight();
  }

  private static void trace(Consumer<Path> shape, Consumer<Path> use) {
    Path path = new Path(Display.getCurrent());
    try {
      shape.accept(path);
      use.accept(path);
    } finally {
      path.dispose();
    }
  }
}
