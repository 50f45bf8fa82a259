package org.meniscus.model.check;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.meniscus.model.io.Faults;
import org.meniscus.model.scene.Body;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage.Literals;
import org.meniscus.model.scene.Tank;

/** Advancing and receding angles must be in order, and some do not hold in the tank's corners. */
final class WettingRules {
  /** Concus and Finn: a right-angled corner has no meniscus this many degrees from 90. */
  private static final double CORNER = 45;

  private final Faults faults;

  WettingRules(Faults faults) {
    this.faults = faults;
  }

  void check(Scene scene) {
    Tank tank = scene.getTank();
    checkOrder(
        tank,
        Literals.TANK__RECEDING_ANGLE,
        Literals.TANK__CONTACT_ANGLE,
        Literals.TANK__ADVANCING_ANGLE);
    for (Body body : scene.getBodies()) {
      checkOrder(
          body,
          Literals.BODY__RECEDING_ANGLE,
          Literals.BODY__CONTACT_ANGLE,
          Literals.BODY__ADVANCING_ANGLE);
    }
    if (faults.isSound(tank) && faults.isSound(scene.getLiquid())) {
      checkCorners(scene, tank);
    }
  }

  private void checkOrder(
      EObject solid, EAttribute receding, EAttribute usual, EAttribute advancing) {
    EAttribute low = solid.eIsSet(receding) ? receding : usual;
    EAttribute high = solid.eIsSet(advancing) ? advancing : usual;
    boolean sound = faults.isSound(solid, low) && faults.isSound(solid, high);
    if (sound && (double) solid.eGet(low) > (double) solid.eGet(high)) {
      faults.error(
          solid,
          low == receding ? receding : advancing,
          "the liquid would recede at %s degrees but advance at %s"
              .formatted(solid.eGet(low), solid.eGet(high)),
          "Keep recedingAngle at or below advancingAngle; each defaults to contactAngle");
    }
  }

  private void checkCorners(Scene scene, Tank tank) {
    double advancing =
        tank.isSetAdvancingAngle() ? tank.getAdvancingAngle() : tank.getContactAngle();
    double receding = tank.isSetRecedingAngle() ? tank.getRecedingAngle() : tank.getContactAngle();
    boolean cornered = !SceneValidator.isPlanar(scene) && scene.getLiquid().getDepth() > 0;
    if (cornered && (advancing < 90 - CORNER || receding > 90 + CORNER)) {
      faults.warning(
          tank,
          Literals.TANK__CONTACT_ANGLE,
          "no surface can rest in a square corner at this angle, so the tank's corners use 45 or 135",
          "Keep bodies and probes a few capillary lengths from the corners");
    }
  }
}
