package org.meniscus.geometry.io;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a PLY file says about its own layout.
 *
 * @param byteOrder empty for a text body
 */
record PlyHeader(Optional<ByteOrder> byteOrder, List<Element> elements) {
  /** A table of the body, such as its vertices. */
  record Element(String name, long count, List<Property> properties) {
    /** The position of the first property with one of the names, or -1. */
    int find(boolean list, String... names) {
      for (int i = 0; i < properties.size(); i++) {
        Property property = properties.get(i);
        if (property.countType.isPresent() == list && List.of(names).contains(property.name)) {
          return i;
        }
      }
      return -1;
    }
  }

  /** A column: one number, or a list that starts with its length. */
  record Property(Optional<Scalar> countType, Scalar type, String name) {}

  static PlyHeader read(TextInput input) throws MeshFileException {
    String word = input.wordOnAnyLine("'ply'");
    if (!word.equalsIgnoreCase("ply")) {
      throw input.unexpected(word, "'ply'");
    }
    Optional<ByteOrder> byteOrder = Optional.empty();
    List<Element> elements = new ArrayList<>();
    while (!word.equals("end_header")) {
      word = input.wordOnAnyLine("'end_header'");
      switch (word) {
        case "format" -> byteOrder = format(input);
        case "element" -> elements.add(element(input));
        case "property" -> property(input, elements);
        case "comment", "obj_info", "end_header" -> input.skipRestOfLine();
        default -> throw input.unexpected(word, "'element', 'property' or 'end_header'");
      }
    }
    return new PlyHeader(byteOrder, elements);
  }

  private static Optional<ByteOrder> format(TextInput input) throws MeshFileException {
    String format = input.word("the format");
    input.skipRestOfLine();
    return switch (format) {
      case "ascii" -> Optional.empty();
      case "binary_little_endian" -> Optional.of(ByteOrder.LITTLE_ENDIAN);
      case "binary_big_endian" -> Optional.of(ByteOrder.BIG_ENDIAN);
      default -> throw input.unexpected(format, "ascii, binary_little_endian or binary_big_endian");
    };
  }

  private static Element element(TextInput input) throws MeshFileException {
    String name = input.word("the element's name");
    long count = input.integer(input.word("the element's count"));
    int limit = name.equals("face") ? Collector.MOST_TRIANGLES : Collector.MOST_VERTICES;
    if (count < 0 || count > limit) {
      throw input.error("the count " + count + " is not between 0 and the limit of " + limit);
    }
    return new Element(name, count, new ArrayList<>());
  }

  private static void property(TextInput input, List<Element> elements) throws MeshFileException {
    if (elements.isEmpty()) {
      throw input.error("a property must follow an element");
    }
    String type = input.word("the property's type");
    Optional<Scalar> countType = Optional.empty();
    if (type.equals("list")) {
      countType = Optional.of(scalar(input, input.word("the type of the list's length")));
      type = input.word("the type of the list's items");
    }
    Property property = new Property(countType, scalar(input, type), input.word("its name"));
    elements.get(elements.size() - 1).properties.add(property);
  }

  private static Scalar scalar(TextInput input, String name) throws MeshFileException {
    return Scalar.named(name).orElseThrow(() -> input.unexpected(name, "a type such as 'float'"));
  }
}
