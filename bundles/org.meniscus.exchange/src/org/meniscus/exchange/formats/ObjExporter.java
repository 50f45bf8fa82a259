package org.meniscus.exchange.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.meniscus.exchange.api.ResultMesh;

/** Wavefront OBJ, with an object for each mesh. */
public final class ObjExporter extends MeshSequence {
  public ObjExporter() {
    super("obj");
  }

  @Override
  void write(List<ResultMesh> meshes, String comment, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("# " + comment + "\n");
      int first = 1;
      for (ResultMesh mesh : meshes) {
        write(mesh, first, out);
        first += mesh.pointCount();
      }
    }
  }

  /** Writes one object, whose first point has this number in the file. */
  public static void write(ResultMesh mesh, int first, Writer out) throws IOException {
    // A space would end the name, a # start a comment and a backslash join the next line.
    out.write("o " + mesh.name().replaceAll("[\\s#\\\\]", "_") + "\n");
    for (int point = 0; point < mesh.pointCount(); point++) {
      out.write("v");
      for (int axis = 0; axis < 3; axis++) {
        out.write(" " + (float) mesh.points()[3 * point + axis]);
      }
      out.write("\n");
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      out.write(mesh.corners() == 2 ? "l" : "f");
      for (int corner = 0; corner < mesh.corners(); corner++) {
        out.write(" " + (first + mesh.elements()[mesh.corners() * element + corner]));
      }
      out.write("\n");
    }
  }
}
