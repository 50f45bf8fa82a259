package org.meniscus.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.meniscus.model.io.Samples.assertMentions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.model.scene.Scene;

/** Setting attributes by path. */
class OverridesTest {
  private static Samples.Result set(String text, String... overrides) throws IOException {
    return Samples.read(text.getBytes(StandardCharsets.UTF_8), overrides);
  }

  @Test
  void reachesAnyAttribute() throws IOException {
    Scene scene =
        set(
                Samples.text().replaceAll("<solver.*|<shape.*Capsule.*", ""),
                "gravity=162",
                "tank.size=5 3 2",
                "body[pin].shape.radius=0.3",
                "body[odds].shape[2].size=1 2 3",
                "body[odds].name=a.b[=]",
                "body[a.b[=]].density=0.7",
                "solver.method=DPCG",
                "run.timeStep=")
            .soundScene();
    assertMentions(
        SceneFiles.text(scene),
        "gravity=\"162\"",
        "<tank size=\"5 3 2\"",
        "radius=\"0.3\" length",
        "m:Box\" size=\"1 2 3\"",
        "name=\"a.b[=]\" density=\"0.7\"",
        "<solver method=\"dpcg\"/>");
    assertFalse(scene.getRun().isSetTimeStep());
  }

  @Test
  void replacesAValueThatCouldNotBeRead() throws IOException {
    Scene scene =
        set(Samples.text().replace("\"2.5\"", "\"?\""), "body[pin].density=3").soundScene();
    assertEquals(3, scene.getBodies().get(0).getDensity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tank.cellsize=1          | Did you mean "cellSize"?
          tnak.cellSize=1          | Did you mean "tank"?
          body[pim].density=1      | Did you mean "pin"?
          body.density=1           | as in body[pin]
          body[pin].shape.radius=1 | as in shape[1]
          tank.cellSize            | PATH=VALUE
          body[pin]=1              | PATH=VALUE
          tank.cellSize=0,1        | as in 0.1
          tank.cellSize=-1         | a.scene: error: tank.cellSize: -1 cm is out of range (from --set)
          """)
  void refusesWithACure(String override, String message) throws IOException {
    assertMentions(set(Samples.text(), override).onlyFault(), message, "--set");
  }
}
