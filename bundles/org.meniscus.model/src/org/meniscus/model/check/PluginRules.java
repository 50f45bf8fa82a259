package org.meniscus.model.check;

import org.eclipse.emf.ecore.EObject;
import org.meniscus.model.io.Faults;
import org.meniscus.model.plugin.Kinds;
import org.meniscus.model.plugin.StandIns;
import org.meniscus.model.value.Numbers;

/** Every element needs its plug-in. */
final class PluginRules {
  /** The launcher names the user's folder of drop-ins in this property. */
  private static final String FOLDER = "meniscus.dropins";

  private PluginRules() {}

  static void check(EObject element, Faults faults) {
    if (!StandIns.isStandIn(element)) {
      element.eContents().forEach(child -> check(child, faults));
      return;
    }
    String namespace = element.eClass().getEPackage().getNsURI();
    String type = element.eClass().getName();
    String needs = "the type " + Numbers.quote(type) + " needs the plug-in for " + namespace;
    Kinds.refusal(namespace, type)
        .ifPresentOrElse(
            reason ->
                faults.error(
                    element, null, needs + ", but " + reason, "Mend or replace the plug-in"),
            () ->
                faults.error(
                    element,
                    null,
                    needs + ", which is not installed",
                    "Put its jar into "
                        + System.getProperty(FOLDER, "a dropins folder")
                        + " and start Meniscus again"));
  }
}
