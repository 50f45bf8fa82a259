package org.meniscus.geometry.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meniscus.geometry.TriangleMesh;

/** Reads the vertices and faces of an OBJ file, all groups and objects as one mesh. */
final class ObjReader {
  /** Statements that do not change the surface. */
  private static final Set<String> IGNORED =
      Set.of(
          "vt",
          "vn",
          "vp",
          "g",
          "o",
          "s",
          "mg",
          "l",
          "p",
          "mtllib",
          "usemtl",
          "maplib",
          "usemap",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "shadow_obj",
          "trace_obj",
          "cstype",
          "deg",
          "curv",
          "curv2",
          "parm",
          "end",
          "ctech",
          "stech",
          "vc");

  private final TextInput input;
  private final Collector collector;

  private ObjReader(TextInput input) {
    this.input = input;
    collector = new Collector(input);
  }

  static TriangleMesh read(TextInput input) throws MeshFileException {
    ObjReader reader = new ObjReader(input);
    while (input.nextLine()) {
      reader.statement();
    }
    return reader.collector.mesh();
  }

  private void statement() throws MeshFileException {
    String keyword = input.word("a statement");
    if (keyword.equals("v")) {
      vertex(arguments());
    } else if (keyword.equals("f")) {
      face(arguments());
    } else if (keyword.equals("surf")) {
      throw input.error("free-form surfaces are not read; export the model as polygons");
    } else if (IGNORED.contains(keyword)) {
      arguments();
    } else {
      throw input.unexpected(keyword, "an OBJ statement such as 'v' or 'f'");
    }
  }

  /** The rest of a statement, which a backslash continues on the next line. */
  private List<String> arguments() throws MeshFileException {
    List<String> words = new ArrayList<>();
    while (input.hasWord()) {
      String word = input.word("a value");
      if (word.endsWith("\\") && !input.hasWord()) {
        word = word.substring(0, word.length() - 1);
        input.nextLine();
      }
      if (!word.isEmpty()) {
        words.add(word);
      }
      collector.requireAtMost(words.size(), Collector.MOST_CORNERS, "values in one statement");
    }
    return words;
  }

  /** A weight or a colour may follow the coordinates. */
  private void vertex(List<String> words) throws MeshFileException {
    if (words.size() < 3) {
      throw input.error("a vertex needs 3 coordinates, but this has " + words.size());
    }
    collector.vertex(
        input.number(words.get(0)), input.number(words.get(1)), input.number(words.get(2)));
  }

  /** A corner is vertex/texture/normal, counted from 1, or back from the latest if negative. */
  private void face(List<String> words) throws MeshFileException {
    int known = collector.vertexCount();
    int[] corners = new int[words.size()];
    for (int i = 0; i < corners.length; i++) {
      long number = input.integer(words.get(i).split("/", 2)[0]);
      long index = number < 0 ? known + number : number - 1;
      if (index < 0 || index >= known) {
        throw input.error(
            "the face names vertex " + number + ", but the vertices so far are 1 to " + known);
      }
      corners[i] = (int) index;
    }
    collector.face(corners);
  }
}
