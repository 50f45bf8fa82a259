package org.meniscus.geometry.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.meniscus.geometry.TriangleMesh;

/** Reads STL. Its normals are ignored: exporters often leave them zero or stale. */
final class StlReader {
  private static final int TITLE = 80;
  private static final int HEADER = TITLE + 4;
  private static final int FACET = 50;

  private StlReader() {}

  static TriangleMesh read(String file, byte[] bytes) throws MeshFileException {
    return isBinary(bytes) ? binary(file, bytes) : text(new TextInput(file, bytes));
  }

  /** Binary files begin with "solid" too. But their length fits their count, or they hold a 0. */
  private static boolean isBinary(byte[] bytes) {
    if (bytes.length < HEADER) {
      return false;
    }
    long count = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE);
    return bytes.length == HEADER + FACET * count
        || !TextInput.isUtf16(bytes)
            && IntStream.range(TITLE, Math.min(bytes.length, HEADER + FACET))
                .anyMatch(i -> bytes[i] == 0);
  }

  private static TriangleMesh binary(String file, byte[] bytes) throws MeshFileException {
    BinaryInput input = new BinaryInput(file, bytes, TITLE, ByteOrder.LITTLE_ENDIAN);
    Collector collector = new Collector(input);
    long count = (long) input.read(Scalar.UINT32);
    int held = input.remaining() / FACET;
    if (count != held) {
      throw input.error(
          "the header announces "
              + count
              + " triangles, but the file holds "
              + held
              + "; it is cut short or damaged");
    }
    collector.requireAtMost(count, Collector.MOST_TRIANGLES, "triangles");
    double[] v = new double[12];
    for (int t = 0; t < count; t++) {
      for (int i = 0; i < v.length; i++) {
        v[i] = input.read(Scalar.FLOAT32);
      }
      input.read(Scalar.UINT16);
      collector.face(
          collector.vertex(v[3], v[4], v[5]),
          collector.vertex(v[6], v[7], v[8]),
          collector.vertex(v[9], v[10], v[11]));
    }
    return collector.mesh();
  }

  private static TriangleMesh text(TextInput input) throws MeshFileException {
    Collector collector = new Collector(input);
    while (input.nextLine()) {
      expect(input, "solid");
      input.skipRestOfLine();
      while (either(input, "facet", "endsolid")) {
        facet(input, collector);
      }
    }
    return collector.mesh();
  }

  private static void facet(TextInput input, Collector collector) throws MeshFileException {
    // A normal may be missing, or spelled nan or -1.#IND.
    int skipped = 0;
    while (!input.wordOnAnyLine("'outer loop'").equalsIgnoreCase("outer")) {
      if (++skipped > 4) {
        throw input.error("expected 'outer loop' after the facet's normal");
      }
    }
    expect(input, "loop");
    int first = collector.vertexCount();
    while (either(input, "vertex", "endloop")) {
      collector.vertex(coordinate(input), coordinate(input), coordinate(input));
      collector.requireAtMost(collector.vertexCount() - first, Collector.MOST_CORNERS, "corners");
    }
    collector.face(IntStream.range(first, collector.vertexCount()).toArray());
    expect(input, "endfacet");
  }

  private static double coordinate(TextInput input) throws MeshFileException {
    return input.number(input.wordOnAnyLine("a coordinate"));
  }

  private static void expect(TextInput input, String keyword) throws MeshFileException {
    String word = input.wordOnAnyLine("'" + keyword + "'");
    if (!word.equalsIgnoreCase(keyword)) {
      throw input.unexpected(word, "'" + keyword + "'");
    }
  }

  /** Reads one of two keywords; true for the first. */
  private static boolean either(TextInput input, String more, String end) throws MeshFileException {
    String expected = "'" + more + "' or '" + end + "'";
    String word = input.wordOnAnyLine(expected);
    if (!word.equalsIgnoreCase(more) && !word.equalsIgnoreCase(end)) {
      throw input.unexpected(word, expected);
    }
    return word.equalsIgnoreCase(more);
  }
}
