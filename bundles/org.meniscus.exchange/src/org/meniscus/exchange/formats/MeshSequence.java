package org.meniscus.exchange.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.meniscus.exchange.api.ResultExporter;
import org.meniscus.exchange.api.ResultFrame;
import org.meniscus.exchange.api.ResultMesh;

/** A file for the surface and one for the bodies, numbered by frame. */
abstract class MeshSequence implements ResultExporter {
  private final String extension;

  MeshSequence(String extension) {
    this.extension = extension;
  }

  /** Writes meshes that all have the same kind of element and the same values. */
  abstract void write(List<ResultMesh> meshes, String comment, Path file) throws IOException;

  @Override
  public final void write(ResultFrame frame, Path folder) throws IOException {
    String comment =
        "Meniscus frame %s, time %s s, units %s, z up"
            .formatted(frame.index(), frame.time(), frame.units());
    String ending = String.format(Locale.ROOT, "_%05d.%s", frame.index(), extension);
    write(List.of(frame.surface()), comment, folder.resolve("surface" + ending));
    List<ResultMesh> bodies = frame.bodies();
    if (!bodies.isEmpty()) {
      write(bodies, comment, folder.resolve("bodies" + ending));
    }
  }
}
