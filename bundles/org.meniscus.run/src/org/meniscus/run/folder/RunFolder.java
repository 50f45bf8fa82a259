package org.meniscus.run.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.meniscus.run.Engine;
import org.meniscus.run.Status;
import org.meniscus.run.compile.Experiment;
import org.meniscus.run.compile.SceneArchive;
import org.meniscus.solver.Section;
import org.meniscus.solver.Tank;

/** A run folder that is being written. It can be opened at any moment, and holds no file open. */
public final class RunFolder {
  private final Path path;
  private final Tables tables;
  private final Animation animation;
  private Manifest manifest;

  private RunFolder(Path path, Experiment experiment, int threads, Engine engine)
      throws IOException {
    this.path = path;
    manifest = Manifest.start(experiment, threads, engine);
    manifest.write(path);
    archive(experiment.archive(), path.resolve(Layout.INPUT));
    tables = new Tables(path, experiment);
    animation = new Animation(path, experiment.setup());
  }

  /** Claims a folder and writes all that is known before the first frame. */
  public static RunFolder create(
      Destination destination, Experiment experiment, int threads, Engine engine)
      throws RunFolderException {
    Path path = destination.claim();
    try {
      return new RunFolder(path, experiment, threads, engine);
    } catch (IOException e) {
      throw new RunFolderException(path, e);
    }
  }

  public Path path() {
    return path;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Writes the whole grid for the frame that is appended next. */
  public void addFields(Tank tank, DoubleFunction<Section> slabs) throws RunFolderException {
    try {
      AtomicFiles.write(
          path.resolve(Layout.fields(manifest.frames())), new WholeGrid(tank).xml(slabs));
    } catch (IOException e) {
      throw new RunFolderException(path, e);
    }
  }

  /** Adds a frame. The manifest comes last, so that it counts only complete frames. */
  public void append(Frame frame) throws RunFolderException {
    try {
      animation.append(manifest.frames(), frame);
      tables.append(manifest.frames(), frame);
    } catch (IOException e) {
      throw new RunFolderException(path, e);
    }
    update(manifest.after(frame));
  }

  /** Records how the run ended; {@code cause} is null if it finished. */
  public void end(Status status, String cause) throws RunFolderException {
    update(manifest.ended(status, cause));
  }

  private void update(Manifest next) throws RunFolderException {
    manifest = next;
    try {
      manifest.write(path);
    } catch (IOException e) {
      throw new RunFolderException(path, e);
    }
  }

  /** Writes a scene and its meshes into a folder that exists. */
  public static void archive(SceneArchive archive, Path input) throws IOException {
    Files.writeString(input.resolve(archive.fileName()), archive.text());
    for (Map.Entry<String, Path> mesh : archive.meshes().entrySet()) {
      Path copy = input.resolve(mesh.getKey());
      Files.createDirectories(copy.getParent());
      Files.copy(mesh.getValue(), copy);
    }
  }
}
