package org.meniscus.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.model.check.SceneValidator;
import org.meniscus.model.scene.Scene;

/** The stored sample scenes, and what becomes of edited copies. */
final class Samples {
  static final Path FILE = Path.of("test/samples/format-1.scene");
  static final Path JOINTS = Path.of("test/samples/format-1-joints.scene");

  private Samples() {}

  /** What was read, if anything, and its faults after validation, one to a line. */
  record Result(Scene scene, List<String> faults) {
    String onlyFault() {
      assertEquals(1, faults.size(), faults::toString);
      return faults.get(0);
    }

    Scene soundScene() {
      assertEquals(List.of(), faults);
      return scene;
    }
  }

  static String text() throws IOException {
    return Files.readString(FILE);
  }

  /** Reads the sample with each even argument replaced by the next. */
  static Result edited(String... pairs) throws IOException {
    String text = text();
    for (int i = 0; i < pairs.length; i += 2) {
      assertTrue(text.contains(pairs[i]), pairs[i]);
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static Result read(byte[] bytes, String... overrides) throws IOException {
    Faults faults = new Faults("a.scene");
    Scene scene = SceneReader.read(new ByteArrayInputStream(bytes), faults).orElse(null);
    if (scene != null) {
      Stream.of(overrides).forEach(override -> Overrides.apply(scene, override, faults));
      SceneValidator.validate(scene, faults);
    }
    return new Result(scene, faults.list().stream().map(Fault::toString).toList());
  }

  static void assertMentions(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
    }
  }
}
