package org.meniscus.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.meniscus.model.io.Faults;
import org.meniscus.model.io.Names;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Numbers;
import org.meniscus.model.value.Referent;

/** Names must tell things apart, and file names must be local. */
final class NameRules {
  // A scheme has two letters or more, which leaves out Windows drives; //host is a network share.
  private static final Pattern ADDRESS = Pattern.compile("[a-zA-Z][\\w+.-]+:[/\\\\]|[/\\\\]{2}");

  private NameRules() {}

  static void check(Scene scene, Faults faults) {
    checkDistinct(scene.getBodies(), ScenePackage.Literals.BODY__NAME, faults);
    checkDistinct(scene.getProbes(), ScenePackage.Literals.PROBE__NAME, faults);
    checkDistinct(scene.getForces(), ScenePackage.Literals.FORCE__NAME, faults);
    Referent.FILE.usesIn(scene).forEach(file -> checkLocal(file, faults));
  }

  static void checkDistinct(List<? extends EObject> all, EAttribute name, Faults faults) {
    Set<Object> seen = new HashSet<>();
    for (EObject element : all) {
      if (!seen.add(element.eGet(name))) {
        String kind = Names.of(element.eContainmentFeature());
        faults.error(
            element, name, "an earlier " + kind + " has the same name", "Rename one of them");
      }
    }
  }

  private static void checkLocal(Referent.Use file, Faults faults) {
    if (ADDRESS.matcher(file.text()).lookingAt()) {
      faults.error(
          file.element(),
          file.attribute(),
          Numbers.quote(file.text()) + " is a URL or network address",
          "Copy the file next to the scene and give its relative path");
    }
  }
}
