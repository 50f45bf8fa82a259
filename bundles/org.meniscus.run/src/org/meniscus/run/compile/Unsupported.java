package org.meniscus.run.compile;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.io.Faults;
import org.meniscus.model.scene.Body;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;

/** Refuses what the scene format can say but the solver cannot do, so that it is never ignored. */
final class Unsupported {
  private Unsupported() {}

  static void check(Scene scene, Faults faults) {
    requireDefault(
        scene.getTank(), ScenePackage.Literals.TANK__CONTACT_ANGLE, "wall contact angle", faults);
    requireDefault(scene.getLiquid(), ScenePackage.Literals.LIQUID__VISCOSITY, "viscosity", faults);
    for (Body body : scene.getBodies()) {
      requireDefault(body, ScenePackage.Literals.BODY__CONTACT_ANGLE, "contact angle", faults);
    }
  }

  private static void requireDefault(
      EObject element, EAttribute attribute, String what, Faults faults) {
    if (element != null && !element.eGet(attribute).equals(attribute.getDefaultValue())) {
      String only =
          EcoreUtil.convertToString(attribute.getEAttributeType(), attribute.getDefaultValue());
      faults.error(
          element,
          attribute,
          "this release supports no " + what + " other than " + only,
          "Remove the attribute or set it to " + only);
    }
  }
}
