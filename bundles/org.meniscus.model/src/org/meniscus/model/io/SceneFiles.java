package org.meniscus.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.scene.Scene;

/** Reads and writes {@code *.scene} files. */
public final class SceneFiles {
  private SceneFiles() {}

  /**
   * Reads as much of a scene as makes sense and reports the rest. The result is not yet validated.
   *
   * @throws InvalidSceneException if the file as a whole cannot be read as a scene
   */
  public static Scene read(Path file, Faults faults) throws InvalidSceneException {
    Optional<Scene> scene = Optional.empty();
    try (InputStream in = Files.newInputStream(file)) {
      scene = SceneReader.read(in, faults);
    } catch (IOException e) {
      faults.errorAt(
          0,
          null,
          "cannot read the scene: " + IoErrors.reason(e),
          "Give the path of a .scene file");
    }
    return scene.orElseThrow(() -> new InvalidSceneException(faults.list()));
  }

  /** The content of a scene's file, to be stored as UTF-8. */
  public static String text(Scene scene) {
    return SceneWriter.text(scene);
  }

  /** A deep copy that keeps the comments. */
  public static Scene copy(Scene scene) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Scene result = (Scene) copier.copy(scene);
    copier.copyReferences();
    copier.forEach(
        (original, copy) -> {
          Origin.of(copy).leading.addAll(Origin.of(original).leading);
          Origin.of(copy).trailing.addAll(Origin.of(original).trailing);
        });
    return result;
  }
}
