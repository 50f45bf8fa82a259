package org.meniscus.workbench.viewer.figure;

import java.util.List;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Path;
import org.meniscus.viz.plot.Band;
import org.meniscus.viz.plot.Range;
import org.meniscus.viz.plot.Stroke;

/** Maps values onto a rectangle of pixels, with the second axis pointing up. */
public record Mapping(Range across, Range upright, Rectangle area) {
  /** Widens one of the ranges so that a circle stays round. */
  public static Mapping even(Range across, Range upright, Rectangle area) {
    double perPixel = Math.max(across.span() / area.width, upright.span() / area.height);
    return new Mapping(
        across.atLeast(perPixel * area.width), upright.atLeast(perPixel * area.height), area);
  }

  public float x(double value) {
    return (float) (area.x + area.width * across.share(value));
  }

  public float y(double value) {
    return (float) (area.bottom() - area.height * upright.share(value));
  }

  public double acrossAt(double x) {
    return across.at((x - area.x) / area.width);
  }

  public double uprightAt(double y) {
    return upright.at((area.bottom() - y) / area.height);
  }

  public void addStrokes(Path path, List<Stroke> strokes) {
    for (Stroke stroke : strokes) {
      path.moveTo(x(stroke.u0()), y(stroke.z0()));
      path.lineTo(x(stroke.u1()), y(stroke.z1()));
    }
  }

  public void addBands(Path path, List<Band> bands) {
    for (Band band : bands) {
      addStrokes(path, List.of(band.top()));
      path.lineTo(x(band.bottom().u1()), y(band.bottom().z1()));
      path.lineTo(x(band.bottom().u0()), y(band.bottom().z0()));
      path.close();
    }
  }
}
