package org.meniscus.viz;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.plot.Palette;

/** Draws lines and words at pixels, given as x and y of a vector. Sizes grow with {@code scale}. */
record Pen(Graphics2D graphics, double scale) {
  Pen {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.round(12 * scale)));
  }

  static Vec3 at(double x, double y) {
    return new Vec3(x, y, 0);
  }

  /** The step across the picture from one pixel to another. */
  static Vec3 step(Vec3 from, Vec3 to) {
    return at(to.x() - from.x(), to.y() - from.y());
  }

  void line(Vec3 from, Vec3 to, int colour, double width) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(new BasicStroke((float) (width * scale)));
    graphics.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
  }

  /** Outlined in white, to stand out from any colour behind it. */
  void arrow(Vec3 from, Vec3 to, int colour) {
    Vec3 step = step(from, to);
    double length = step.length();
    if (!(length > 2 * scale)) {
      return;
    }
    double head = Math.min(length, 11 * scale);
    double shaft = Math.min(1.5 * scale, head / 5);
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(length, 0);
    arrow.lineTo(length - head, 0.45 * head);
    arrow.lineTo(length - head, shaft);
    arrow.lineTo(0, shaft);
    arrow.lineTo(0, -shaft);
    arrow.lineTo(length - head, -shaft);
    arrow.lineTo(length - head, -0.45 * head);
    arrow.closePath();
    arrow.transform(AffineTransform.getRotateInstance(step.x(), step.y()));
    arrow.transform(AffineTransform.getTranslateInstance(from.x(), from.y()));
    graphics.setColor(new Color(Palette.PAPER));
    graphics.setStroke(
        new BasicStroke((float) (1.5 * scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(arrow);
    graphics.setColor(new Color(colour));
    graphics.fill(arrow);
  }

  /** Writes beside a pixel, on the side to which the unit vector {@code away} points. */
  void text(String text, Vec3 pixel, Vec3 away) {
    double width = width(text);
    double height = 9 * scale;
    double reach = Math.max(Math.abs(away.x()), Math.abs(away.y()));
    graphics.setColor(new Color(Palette.INK));
    graphics.drawString(
        text,
        (float) (pixel.x() + (away.x() / reach - 1) * width / 2),
        (float) (pixel.y() + (away.y() / reach + 1) * height / 2));
  }

  double width(String text) {
    return graphics.getFontMetrics().stringWidth(text);
  }

  /** Pales what lies behind a key. */
  void veil(double x, double y, double width, double height) {
    graphics.setColor(new Color(255, 255, 255, 215));
    graphics.fill(new Rectangle2D.Double(x, y, width, height));
  }
}
