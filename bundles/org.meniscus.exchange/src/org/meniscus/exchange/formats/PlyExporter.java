package org.meniscus.exchange.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.exchange.api.ResultMesh;

/** Binary PLY. Surface points carry velocity and pressure, and body points their body's index. */
public final class PlyExporter extends MeshSequence {
  public PlyExporter() {
    super("ply");
  }

  @Override
  void write(List<ResultMesh> meshes, String comment, Path file) throws IOException {
    boolean liquid = meshes.get(0).values().containsKey("velocity");
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header(meshes, comment, liquid).getBytes(StandardCharsets.US_ASCII));
      for (int i = 0; i < meshes.size(); i++) {
        out.write(liquid ? liquidPoints(meshes.get(i)) : bodyPoints(meshes.get(i), i));
      }
      int first = 0;
      for (ResultMesh mesh : meshes) {
        out.write(elements(mesh, first));
        first += mesh.pointCount();
      }
    }
  }

  private static String header(List<ResultMesh> meshes, String comment, boolean liquid) {
    int elements = meshes.stream().mapToInt(ResultMesh::elementCount).sum();
    List<String> lines = new ArrayList<>(List.of("ply", "format binary_little_endian 1.0"));
    lines.add("comment " + comment);
    lines.add("element vertex " + meshes.stream().mapToInt(ResultMesh::pointCount).sum());
    for (String name : (liquid ? "x y z vx vy vz pressure" : "x y z").split(" ")) {
      lines.add("property float " + name);
    }
    if (!liquid) {
      lines.add("property int body");
    }
    lines.addAll(
        meshes.get(0).corners() == 2
            ? List.of("element edge " + elements, "property int vertex1", "property int vertex2")
            : List.of("element face " + elements, "property list uchar int vertex_indices"));
    return String.join("\n", lines) + "\nend_header\n";
  }

  private static byte[] liquidPoints(ResultMesh mesh) {
    ByteBuffer bytes = buffer(7 * Float.BYTES * mesh.pointCount());
    for (int point = 0; point < mesh.pointCount(); point++) {
      putTriple(bytes, mesh.points(), point);
      putTriple(bytes, mesh.values().get("velocity"), point);
      bytes.putFloat((float) mesh.values().get("pressure")[point]);
    }
    return bytes.array();
  }

  private static byte[] bodyPoints(ResultMesh mesh, int body) {
    ByteBuffer bytes = buffer((3 * Float.BYTES + Integer.BYTES) * mesh.pointCount());
    for (int point = 0; point < mesh.pointCount(); point++) {
      putTriple(bytes, mesh.points(), point);
      bytes.putInt(body);
    }
    return bytes.array();
  }

  private static byte[] elements(ResultMesh mesh, int first) {
    boolean faces = mesh.corners() == 3;
    ByteBuffer bytes =
        buffer(Integer.BYTES * mesh.elements().length + (faces ? mesh.elementCount() : 0));
    for (int corner = 0; corner < mesh.elements().length; corner++) {
      if (faces && corner % 3 == 0) {
        bytes.put((byte) 3);
      }
      bytes.putInt(first + mesh.elements()[corner]);
    }
    return bytes.array();
  }

  private static void putTriple(ByteBuffer bytes, double[] triples, int index) {
    for (int axis = 0; axis < 3; axis++) {
      bytes.putFloat((float) triples[3 * index + axis]);
    }
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
