package org.meniscus.geometry.io;

import java.util.List;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.io.PlyHeader.Element;
import org.meniscus.geometry.io.PlyHeader.Property;

/** Reads the vertices and faces of a PLY file, and passes over its other data. */
final class PlyReader {
  private final TextInput text;

  /** Null if the body is text. */
  private final BinaryInput binary;

  private final Input input;
  private final Collector collector;

  private PlyReader(TextInput text, BinaryInput binary) {
    this.text = text;
    this.binary = binary;
    input = binary == null ? text : binary;
    collector = new Collector(input);
  }

  static TriangleMesh read(String file, byte[] bytes) throws MeshFileException {
    TextInput text = new TextInput(file, bytes);
    PlyHeader header = PlyHeader.read(text);
    BinaryInput binary =
        header
            .byteOrder()
            .map(order -> new BinaryInput(file, bytes, text.nextLineStart(), order))
            .orElse(null);
    PlyReader reader = new PlyReader(text, binary);
    for (Element element : header.elements()) {
      switch (element.name()) {
        case "vertex" -> reader.vertices(element);
        case "face" -> reader.faces(element);
        default -> reader.skip(element);
      }
    }
    // A binary body may be followed by a line end.
    if (binary == null ? text.nextLine() : binary.remaining() > 2) {
      throw reader.input.error("the file goes on after all that its header announces");
    }
    return reader.collector.mesh();
  }

  private void vertices(Element element) throws MeshFileException {
    int x = element.find(false, "x");
    int y = element.find(false, "y");
    int z = element.find(false, "z");
    if (x < 0 || y < 0 || z < 0) {
      throw input.error("the header gives the vertices no properties x, y and z");
    }
    for (long i = 0; i < element.count(); i++) {
      double[][] row = row(element.properties(), x, y, z);
      collector.vertex(row[x][0], row[y][0], row[z][0]);
    }
  }

  private void faces(Element element) throws MeshFileException {
    int column = element.find(true, "vertex_indices", "vertex_index");
    if (column < 0 && element.count() > 0) {
      throw input.error("the header gives the faces no list vertex_indices");
    }
    for (long i = 0; i < element.count(); i++) {
      double[] list = row(element.properties(), column)[column];
      int[] corners = new int[list.length];
      for (int k = 0; k < corners.length; k++) {
        corners[k] = whole(list[k], collector.vertexCount() - 1, "the face's vertex");
      }
      collector.face(corners);
    }
  }

  private void skip(Element element) throws MeshFileException {
    for (long i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
      row(element.properties());
    }
  }

  /** The values of one row. Text outside the wanted columns is not parsed: normals may be nan. */
  private double[][] row(List<Property> properties, int... wanted) throws MeshFileException {
    if (binary == null && !text.nextLine()) {
      throw text.error("the file ends before all that its header announces; it may be cut short");
    }
    double[][] row = new double[properties.size()][];
    for (int column = 0; column < row.length; column++) {
      Property property = properties.get(column);
      Scalar countType = property.countType().orElse(null);
      int count =
          countType == null
              ? 1
              : whole(value(countType, true), Collector.MOST_CORNERS, "the list's length");
      row[column] = new double[count];
      for (int k = 0; k < count; k++) {
        row[column][k] = value(property.type(), contains(wanted, column));
      }
    }
    if (binary == null && text.hasWord()) {
      throw text.error("the line has more values than the header announces");
    }
    return row;
  }

  private static boolean contains(int[] columns, int column) {
    for (int candidate : columns) {
      if (candidate == column) {
        return true;
      }
    }
    return false;
  }

  private double value(Scalar type, boolean wanted) throws MeshFileException {
    if (binary != null) {
      return binary.read(type);
    }
    String word = text.word("a number");
    return wanted ? text.number(word) : 0;
  }

  private int whole(double value, int most, String what) throws MeshFileException {
    if (!(value >= 0 && value <= most && value == Math.rint(value))) {
      String shown = value == (long) value ? Long.toString((long) value) : Double.toString(value);
      throw input.error(what + " " + shown + " is not a whole number from 0 to " + most);
    }
    return (int) value;
  }
}
