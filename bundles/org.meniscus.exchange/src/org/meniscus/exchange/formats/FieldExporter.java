package org.meniscus.exchange.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.meniscus.exchange.api.ResultExporter;
import org.meniscus.exchange.api.ResultFrame;

/** The grid's fields as VTK XML images, and a collection that gives ParaView their times. */
public final class FieldExporter implements ResultExporter {
  private final StringBuilder entries = new StringBuilder();

  @Override
  public void write(ResultFrame frame, Path folder) throws IOException {
    Optional<Path> fields = frame.fields();
    if (fields.isPresent()) {
      String name = String.format(Locale.ROOT, "fields_%05d.vti", frame.index());
      Files.copy(fields.get(), folder.resolve(name));
      entries.append("<DataSet timestep=\"%s\" file=\"%s\"/>\n".formatted(frame.time(), name));
    }
  }

  @Override
  public void finish(Path folder) throws IOException {
    if (entries.isEmpty()) {
      throw new IOException(
          "these frames hold one slab of the grid, not whole fields."
              + " Set run.fieldsEvery=1 and run the scene again");
    }
    Files.writeString(
        folder.resolve("fields.pvd"),
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n"
            + entries
            + "</Collection>\n</VTKFile>\n");
  }
}
