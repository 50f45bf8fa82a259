package org.meniscus.viz;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.value.Numbers;
import org.meniscus.run.reader.BodyLoads;
import org.meniscus.viz.plot.Palette;
import org.meniscus.viz.plot.Tick;
import org.meniscus.viz.stage.Drawing;
import org.meniscus.viz.stage.Style;

/** An arrow for each force from its body's centre of mass, and their key. */
record ForceArrows(Drawing drawing, Projection projection, Pen pen) {
  void draw() {
    double force = drawing.scales().force();
    if (!drawing.style().shows(Style.Layer.FORCES) || !(force > 0)) {
      return;
    }
    // Arrows keep their size on the picture at any zoom.
    double pixelsPerForce = 0.2 * Math.min(projection.width(), projection.height()) / force;
    Vec3 right = projection.fromView(Vec3.X);
    Vec3 up = projection.fromView(Vec3.Y);
    Map<String, Integer> causes = new LinkedHashMap<>();
    for (BodyLoads body : drawing.stage().loads()) {
      Vec3 centre = projection.pixel(body.position());
      List<BodyLoads.Load> longestFirst =
          body.loads().stream()
              .filter(load -> load.force().length() > 0)
              .sorted(Comparator.comparingDouble(load -> -load.force().length()))
              .toList();
      for (BodyLoads.Load load : longestFirst) {
        Vec3 step = Pen.at(load.force().dot(right), -load.force().dot(up)).times(pixelsPerForce);
        pen.arrow(centre, centre.plus(step), Palette.cause(load.cause()));
        causes.put(load.title(), Palette.cause(load.cause()));
      }
    }
    drawKey(new TreeMap<>(causes), Tick.roundDown(force / 2), pixelsPerForce);
  }

  private void drawKey(Map<String, Integer> causes, double force, double pixelsPerForce) {
    double unit = pen.scale();
    double y = projection.height() - (14 + 17 * causes.size()) * unit;
    double length = force * pixelsPerForce;
    String amount = Numbers.brief(force) + " " + drawing.stage().labels().force();
    pen.veil(
        0,
        y - 12 * unit,
        Math.max(100 * unit, length + pen.width(amount) + 22 * unit),
        projection.height());
    for (Map.Entry<String, Integer> cause : causes.entrySet()) {
      pen.arrow(Pen.at(10 * unit, y), Pen.at(32 * unit, y), cause.getValue());
      pen.text(cause.getKey(), Pen.at(38 * unit, y), Vec3.X);
      y += 17 * unit;
    }
    pen.arrow(Pen.at(10 * unit, y), Pen.at(10 * unit + length, y), Palette.INK);
    pen.text(amount, Pen.at(16 * unit + length, y), Vec3.X);
  }
}
