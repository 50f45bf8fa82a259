package org.meniscus.model.value;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A choice among x, y and z, which are numbered 0, 1 and 2. */
public record Axes(Set<Integer> indices) {
  /** The axes' names by number. */
  public static final List<String> NAMES = List.of("x", "y", "z");

  public Axes {
    indices = Set.copyOf(indices);
  }

  /** Throws {@link BadValueException} for a word that names no axis. */
  public static Axes parse(String text) {
    Set<Integer> indices = new HashSet<>();
    for (String word : Numbers.trim(text).toLowerCase(Locale.ROOT).split("[ ,]+")) {
      if (NAMES.contains(word)) {
        indices.add(NAMES.indexOf(word));
      } else if (!word.isEmpty()) {
        throw new BadValueException(
            Numbers.quote(word) + " is not an axis",
            "List any of x, y and z with spaces between them");
      }
    }
    return new Axes(indices);
  }

  @Override
  public String toString() {
    return indices.stream().sorted().map(NAMES::get).collect(Collectors.joining(" "));
  }
}
