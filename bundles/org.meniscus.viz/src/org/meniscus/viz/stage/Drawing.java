package org.meniscus.viz.stage;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meniscus.viz.plot.Palette;
import org.meniscus.viz.stage.Style.Layer;

/**
 * A stage in a style, as triangles and lines that do not depend on the camera.
 *
 * @param surface the free surface; it has vertices even when it is hidden
 * @param flanks the liquid at the tank's walls
 * @param wires pairs of the surface's vertices
 * @param contactLine pairs of the surface's vertices
 */
public record Drawing(
    Stage stage,
    Style style,
    Scales scales,
    Batch bodies,
    Batch surface,
    Batch flanks,
    int[] wires,
    int[] contactLine) {

  public static Drawing of(Stage stage, Style style) {
    Sheet sheet = new Sheet(stage.liquid());
    Colouring colouring = style.colouring();
    double[] values = colouring.values(sheet);
    Scales scales = style.held().orElseGet(() -> Scales.of(stage, colouring, sheet, values));
    int[] free = sheet.freeTriangles();
    boolean wet = style.shows(Layer.SURFACE);
    Batch surface = new Batch(new float[Batch.FLOATS * values.length], wet ? free : new int[0]);
    for (int v = 0; v < values.length; v++) {
      int colour =
          colouring == Colouring.PLAIN
              ? Palette.LIQUID
              : colouring.map().at(scales.colour().share(values[v]));
      surface.set(v, sheet.mesh().point(v), sheet.normal(v), colour);
    }
    return new Drawing(
        stage,
        style,
        scales,
        style.shows(Layer.BODIES) ? BodyShading.of(stage.bodies(), style.selected()) : Batch.NONE,
        surface,
        wet ? Flanks.of(sheet.mesh(), stage.size()) : Batch.NONE,
        style.shows(Layer.WIREFRAME) ? edges(sheet.mesh().triangles(), v -> true) : new int[0],
        style.shows(Layer.CONTACT) ? edges(free, sheet::touches) : new int[0]);
  }

  /** The next corner of the same triangle. */
  static int following(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static int[] edges(int[] corners, IntPredicate atBothEnds) {
    IntStream.Builder pairs = IntStream.builder();
    for (int i = 0; i < corners.length; i++) {
      if (atBothEnds.test(corners[i]) && atBothEnds.test(corners[following(i)])) {
        pairs.add(corners[i]).add(corners[following(i)]);
      }
    }
    return pairs.build().toArray();
  }
}
