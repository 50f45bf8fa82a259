package org.meniscus.model.check;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.meniscus.model.io.Faults;
import org.meniscus.model.scene.Body;
import org.meniscus.model.scene.Probe;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Vector;

/** Bodies and probes belong in the tank, and a planar scene has no y. Needs a sound tank size. */
final class PlacementRules {
  private final Scene scene;
  private final Faults faults;
  private final Vector size;

  PlacementRules(Scene scene, Faults faults) {
    this.scene = scene;
    this.faults = faults;
    size = scene.getTank().getSize();
  }

  void check() {
    for (Probe probe : scene.getProbes()) {
      checkInside(probe, ScenePackage.Literals.PROBE__POSITION);
    }
    for (Body body : scene.getBodies()) {
      checkInside(body, ScenePackage.Literals.BODY__POSITION);
      if (SceneValidator.isPlanar(scene)) {
        checkPlanar(body);
      }
    }
  }

  private void checkInside(EObject element, EAttribute attribute) {
    Vector point = (Vector) element.eGet(attribute);
    if (faults.isSound(element, attribute)
        && IntStream.range(0, point.size())
            .anyMatch(axis -> point.get(axis) < 0 || point.get(axis) > size.get(axis))) {
      faults.error(
          element,
          attribute,
          "\"" + point + "\" is outside the tank",
          "Move it between 0 and the tank's size, \"" + size + "\", or enlarge the tank");
    }
  }

  private void checkPlanar(Body body) {
    if (body.getLocked().indices().contains(1)) {
      faults.warning(
          body,
          ScenePackage.Literals.BODY__LOCKED,
          "y has no effect in a planar scene, whose axes are x and z",
          "Write z if you meant to hold the height");
    }
  }
}
