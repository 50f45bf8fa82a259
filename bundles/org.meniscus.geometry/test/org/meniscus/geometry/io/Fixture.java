package org.meniscus.geometry.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.Vec3;

/** A 1 by 2 by 3 box, written in each format. */
enum Fixture {
  TEXT_STL("box.stl"),
  BINARY_STL("box.STL"),
  OBJ("box.obj"),
  TEXT_PLY("box.ply"),
  LITTLE_PLY("box.ply"),
  BIG_PLY("box.ply");

  private static final TriangleMesh BOX = Shapes.box(new Vec3(1, 2, 3)).tessellation();

  private final String fileName;

  Fixture(String fileName) {
    this.fileName = fileName;
  }

  String fileName() {
    return fileName;
  }

  byte[] bytes() {
    return switch (this) {
      case TEXT_STL -> ascii(textStl());
      case BINARY_STL -> binaryStl();
      case OBJ -> ascii(rows("v %s\n", "f %d %d %d\n", 1));
      case TEXT_PLY -> ascii(plyHeader("ascii") + rows("%s 7\n", "3 %d %d %d\n", 0));
      case LITTLE_PLY -> binaryPly("binary_little_endian", ByteOrder.LITTLE_ENDIAN);
      case BIG_PLY -> binaryPly("binary_big_endian", ByteOrder.BIG_ENDIAN);
    };
  }

  private static String textStl() {
    StringBuilder text = new StringBuilder("solid a box\n");
    for (int t = 0; t < BOX.triangleCount(); t++) {
      text.append("facet normal nan 0 0\n outer loop\n");
      for (int k = 0; k < 3; k++) {
        text.append("  vertex ").append(words(BOX.corner(t, k))).append('\n');
      }
      text.append(" endloop\nendfacet\n");
    }
    return text + "endsolid a box\n";
  }

  private static byte[] binaryStl() {
    ByteBuffer out =
        ByteBuffer.allocate(84 + 50 * BOX.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
    out.put(ascii("solid, though binary")).position(80).putInt(BOX.triangleCount());
    for (int t = 0; t < BOX.triangleCount(); t++) {
      out.put(new byte[12]);
      for (int i = 0; i < 9; i++) {
        out.putFloat((float) BOX.corner(t, i / 3).get(i % 3));
      }
      out.putShort((short) 0);
    }
    return out.array();
  }

  private static String plyHeader(String format) {
    return """
        ply
        format %s 1.0
        comment with a column to skip
        element vertex 8
        property double x
        property float32 y
        property float z
        property uchar red
        element face 12
        property list uint8 int vertex_indices
        end_header
        """
        .formatted(format);
  }

  private static byte[] binaryPly(String format, ByteOrder order) {
    ByteBuffer out = ByteBuffer.allocate(1000).order(order).put(ascii(plyHeader(format)));
    for (int i = 0; i < BOX.pointCount(); i++) {
      Vec3 p = BOX.point(i);
      out.putDouble(p.x()).putFloat((float) p.y()).putFloat((float) p.z()).put((byte) 200);
    }
    for (int t = 0; t < BOX.triangleCount(); t++) {
      out.put((byte) 3).putInt(BOX.index(t, 0)).putInt(BOX.index(t, 1)).putInt(BOX.index(t, 2));
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static String rows(String vertex, String face, int base) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < BOX.pointCount(); i++) {
      text.append(vertex.formatted(words(BOX.point(i))));
    }
    for (int t = 0; t < BOX.triangleCount(); t++) {
      text.append(
          String.format(
              Locale.ROOT,
              face,
              base + BOX.index(t, 0),
              base + BOX.index(t, 1),
              base + BOX.index(t, 2)));
    }
    return text.toString();
  }

  private static String words(Vec3 p) {
    return p.x() + " " + p.y() + " " + p.z();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
