package org.meniscus.run.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.meniscus.model.io.SceneFiles;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.value.Referent;

/**
 * A scene and its meshes, arranged to stand alone in one folder.
 *
 * @param title the scene's {@code name}, or empty
 * @param text the scene, with its mesh references pointing at the copies
 * @param meshes each copy's path in that folder, and its original; the files that plug-ins read are
 *     among them
 * @param plugins the name and version of each that it needs
 */
public record SceneArchive(
    String stem, String title, String text, Map<String, Path> meshes, List<String> plugins) {
  public SceneArchive {
    meshes = Map.copyOf(meshes);
    plugins = List.copyOf(plugins);
  }

  static SceneArchive of(Scene original, Path file) {
    Scene scene = SceneFiles.copy(original);
    Map<Path, String> copies = new HashMap<>();
    Map<String, Path> meshes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Referent.Use use : Referent.FILE.usesIn(scene)) {
      Path source = SceneElement.locate(use.text(), file);
      String copy = copies.computeIfAbsent(source, key -> freeName(key, meshes.keySet()));
      use.element().eSet(use.attribute(), copy);
      meshes.put(copy, source);
    }
    String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    return new SceneArchive(
        stem,
        Objects.toString(scene.getName(), ""),
        SceneFiles.text(scene),
        meshes,
        Providers.pluginsOf(scene));
  }

  /** The name of the scene's own copy. */
  public String fileName() {
    return stem + ".scene";
  }

  private static String freeName(Path source, Set<String> taken) {
    String name = "meshes/" + source.getFileName();
    for (int n = 2; taken.contains(name); n++) {
      name = "meshes/" + n + "-" + source.getFileName();
    }
    return name;
  }
}
