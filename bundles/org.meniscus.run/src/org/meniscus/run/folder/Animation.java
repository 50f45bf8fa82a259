package org.meniscus.run.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meniscus.geometry.Mat3;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Body;
import org.meniscus.solver.BodyState;
import org.meniscus.solver.Surface;

/** The surface and bodies of each frame, and the collection through which ParaView plays them. */
final class Animation {
  private static final String COLLECTION =
      """
      <?xml version="1.0"?>
      <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
        <Collection>
      %s  </Collection>
      </VTKFile>
      """;

  private final Path folder;

  /** The triangles of each body about its centre of mass. */
  private final List<TriangleMesh> meshes;

  private final StringBuilder entries = new StringBuilder();

  Animation(Path folder, List<Body> bodies) throws IOException {
    this.folder = folder;
    meshes = bodies.stream().map(Animation::centredMesh).toList();
    Files.createDirectory(folder.resolve(Layout.FRAMES));
    writeCollection();
  }

  void append(int index, Frame frame) throws IOException {
    writePart(index, frame.time(), 0, "surface", surface(frame.surface()));
    if (!meshes.isEmpty()) {
      writePart(index, frame.time(), 1, "bodies", bodies(frame.bodies()));
    }
    writeCollection();
  }

  private void writePart(int index, double time, int part, String name, PolyData data)
      throws IOException {
    String file = String.format(Locale.ROOT, "%s/%s_%05d.vtp", Layout.FRAMES, name, index);
    AtomicFiles.write(folder.resolve(file), data.xml());
    entries.append(
        "    <DataSet timestep=\"%s\" part=\"%s\" name=\"%s\" file=\"%s\"/>\n"
            .formatted(time, part, name, file));
  }

  private void writeCollection() throws IOException {
    AtomicFiles.write(folder.resolve(Layout.ANIMATION), COLLECTION.formatted(entries));
  }

  private static TriangleMesh centredMesh(Body body) {
    Vec3 centre = body.shape().massProperties().centre();
    return body.shape().tessellation().mapped(point -> point.minus(centre));
  }

  private static PolyData surface(Surface surface) {
    return new PolyData(
        surface.points(),
        surface.corners(),
        surface.elements(),
        List.of(
            VtkArray.floats("velocity", 3, surface.velocities()),
            VtkArray.floats("pressure", 1, surface.pressures()),
            VtkArray.integers("touched_body", surface.touchedBody())),
        List.of());
  }

  private PolyData bodies(List<BodyState> states) {
    DoubleStream.Builder points = DoubleStream.builder();
    IntStream.Builder elements = IntStream.builder();
    IntStream.Builder owners = IntStream.builder();
    int first = 0;
    for (int body = 0; body < states.size(); body++) {
      BodyState state = states.get(body);
      Mat3 turn = state.orientation().matrix();
      TriangleMesh mesh =
          meshes.get(body).mapped(point -> turn.times(point).plus(state.position()));
      Arrays.stream(mesh.points()).forEach(points);
      for (int vertex : mesh.triangles()) {
        elements.add(first + vertex);
      }
      for (int i = 0; i < mesh.pointCount(); i++) {
        owners.add(body);
      }
      first += mesh.pointCount();
    }
    return new PolyData(
        points.build().toArray(),
        3,
        elements.build().toArray(),
        List.of(VtkArray.integers("body", owners.build().toArray())),
        List.of(VtkArray.strings("body_names", states.stream().map(BodyState::name).toList())));
  }
}
