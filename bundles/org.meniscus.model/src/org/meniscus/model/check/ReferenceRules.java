package org.meniscus.model.check;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.model.io.Faults;
import org.meniscus.model.io.Spelling;
import org.meniscus.model.scene.Body;
import org.meniscus.model.scene.Link;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.value.Numbers;
import org.meniscus.model.value.Referent;

/** An attribute that names a body must name one that is there. */
final class ReferenceRules {
  private ReferenceRules() {}

  static void check(Scene scene, Faults faults) {
    List<String> names = new ArrayList<>();
    for (Body body : scene.getBodies()) {
      names.add(String.valueOf(body.getName()));
      body.eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof Link link) {
                  names.add(body.getName() + "/" + link.getName());
                }
              });
    }
    for (Referent.Use use : Referent.BODY.usesIn(scene)) {
      if (!names.contains(use.text())) {
        faults.error(
            use.element(),
            use.attribute(),
            "there is no body " + Numbers.quote(use.text()),
            Spelling.cure(use.text(), names));
      }
    }
  }
}
