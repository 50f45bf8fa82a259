package org.meniscus.model.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Points with commas between them. */
public record Polyline(List<Vector> points) {
  public Polyline {
    points = List.copyOf(points);
  }

  /** Throws {@link BadValueException} unless the text has two or more points of equal length. */
  public static Polyline parse(String text) {
    List<Vector> points = Stream.of(Numbers.trim(text).split(",")).map(Vector::parse).toList();
    // A decimal comma splits a point, which leaves points of unequal length.
    if (points.size() < 2 || points.stream().anyMatch(p -> p.size() != points.get(0).size())) {
      throw new BadValueException(
          Numbers.quote(text) + " is not two or more points of equal length",
          "Use decimal points, and commas only between points, as in \"0 0 0, 1.5 0 0\"");
    }
    return new Polyline(points);
  }

  @Override
  public String toString() {
    return points.stream().map(Vector::toString).collect(Collectors.joining(", "));
  }
}
