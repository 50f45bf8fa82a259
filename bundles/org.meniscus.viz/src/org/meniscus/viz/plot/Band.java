package org.meniscus.viz.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An upright strip between two strokes over the same stretch of u. Strips fill an outline. */
public record Band(Stroke top, Stroke bottom) {
  /** Fills the liquid below its surface, down to the floor at z = 0 where nothing closes it. */
  public static List<Band> liquid(List<Stroke> outline) {
    return fill(outline, true);
  }

  /** Fills closed outlines, and leaves open ones such as a thin shell's empty. */
  public static List<Band> solid(List<Stroke> outline) {
    return fill(outline, false);
  }

  private static List<Band> fill(List<Stroke> outline, boolean toFloor) {
    double[] ends =
        outline.stream()
            .flatMapToDouble(s -> DoubleStream.of(s.u0(), s.u1()))
            .sorted()
            .distinct()
            .toArray();
    List<List<Stroke>> over =
        Stream.<List<Stroke>>generate(ArrayList::new).limit(ends.length).toList();
    for (Stroke stroke : outline) {
      int from = Arrays.binarySearch(ends, stroke.u0());
      int to = Arrays.binarySearch(ends, stroke.u1());
      over.subList(Math.min(from, to), Math.max(from, to)).forEach(list -> list.add(stroke));
    }
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i + 1 < ends.length; i++) {
      bands.addAll(column(over.get(i), ends[i], ends[i + 1], toFloor));
    }
    return bands;
  }

  /** Going down, each stroke enters or leaves the inside according to its direction. */
  private static List<Band> column(
      List<Stroke> strokes, double left, double right, boolean toFloor) {
    strokes.sort(Comparator.comparingDouble(stroke -> -stroke.zAt((left + right) / 2)));
    List<Band> bands = new ArrayList<>();
    Stroke top = null;
    int winding = 0;
    for (Stroke stroke : strokes) {
      Stroke piece = new Stroke(left, stroke.zAt(left), right, stroke.zAt(right));
      if (winding == 0) {
        top = piece;
      }
      winding += stroke.u1() > stroke.u0() ? 1 : -1;
      if (winding == 0) {
        bands.add(new Band(top, piece));
      }
    }
    if (winding != 0 && toFloor) {
      bands.add(new Band(top, new Stroke(left, 0, right, 0)));
    }
    return bands;
  }
}
