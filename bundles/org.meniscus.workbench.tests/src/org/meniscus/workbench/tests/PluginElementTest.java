package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.meniscus.run.api.Element;
import org.meniscus.run.api.ForceProvider;
import org.meniscus.solver.api.ExternalForce;
import org.meniscus.solver.api.Wrench;
import org.meniscus.workbench.scene.Addition;
import org.meniscus.workbench.scene.Edits;
import org.meniscus.workbench.scene.OpenScene;

/** The editor treats the elements of plug-ins like its own, and keeps those that it lacks. */
public class PluginElementTest extends InWorkbench {
  /** Declared in fragment.xml. */
  public static final class Wind implements ForceProvider {
    @Override
    public ExternalForce create(Element wind) {
      return (body, world) -> Wrench.NONE;
    }
  }

  @Test
  void aPlugInsElementIsOfferedAndHasAPropertySheet() throws CoreException {
    OpenScene scene = open(SCENE).scene();
    User.pick("Tank");
    add(scene, "Wind");
    User.awaitLabel(User.window(), "knots");
    User.enter("Strength", "-1");
    User.awaitLabel(User.window(), "is out of range");
    User.enter("Strength", "4");
    User.choose(User.beside(User.window(), "Mood", Combo.class), "gusty");
    add(scene, "gust");
    User.pick("wind");
    User.pick("Gust");
    User.enter("Time", "0.5");
    for (String part :
        List.of(
            "xmlns:w=\"urn:test:wind\"",
            "\"w:Wind\"",
            "strength=\"4\" mood=\"gusty\"",
            "<gust time=\"0.5\"/>")) {
      assertTrue(text().contains(part), InWorkbench::text);
    }
    assertEquals(List.of(), editor().scene().analysis().faults());
  }

  @Test
  void theElementOfAMissingPlugInIsNamedAndSurvivesASave() throws CoreException, IOException {
    String fan =
        "<force xsi:type=\"x:Fan\" name=\"fan\" speed=\"2\">\n    <blade tilt=\"3\"/>\n  </force>";
    OpenScene scene =
        open(SCENE
                .replace("<m:Scene", "<m:Scene xmlns:x=\"urn:absent\"")
                .replace("<run", fan + "<run"))
            .scene();
    User.pick("fan");
    User.awaitLabel(User.window(), "needs the plug-in for urn:absent");
    User.pick("Liquid");
    User.enter("Depth", "0.42");
    User.command(SAVE);
    String saved = Files.readString(scene.file());
    assertTrue(
        saved.contains("0.42") && saved.contains(fan) && saved.contains("xmlns:x=\"urn:absent\""),
        saved);
  }

  private static void add(OpenScene scene, String kind) {
    new Edits(scene)
        .add(
            Addition.around(scene.selected().orElseThrow()).stream()
                .filter(offer -> offer.kind().getName().equals(kind))
                .findFirst()
                .orElseThrow());
  }
}
