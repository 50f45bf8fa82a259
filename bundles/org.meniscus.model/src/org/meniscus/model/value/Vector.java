package org.meniscus.model.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers with spaces between them. The scene decides how many there must be. */
public record Vector(List<Double> components) {
  public Vector {
    components = List.copyOf(components);
  }

  /** Throws {@link BadValueException} for anything but finite numbers and spaces. */
  public static Vector parse(String text) {
    // "1,2 3" could be two numbers or three, so a comma never separates.
    if (text.contains(",") || text.contains(";")) {
      throw new BadValueException(
          Numbers.quote(text) + " has a comma or semicolon",
          "Use decimal points, and only spaces between the numbers, as in \"1.5 2 0.8\"");
    }
    return new Vector(Stream.of(Numbers.trim(text).split(" +")).map(Numbers::parse).toList());
  }

  public int size() {
    return components.size();
  }

  public double get(int index) {
    return components.get(index);
  }

  @Override
  public String toString() {
    return components.stream().map(Numbers::format).collect(Collectors.joining(" "));
  }
}
