package org.meniscus.model.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.meniscus.model.plugin.Kinds;
import org.meniscus.model.plugin.StandIns;
import org.meniscus.model.scene.ScenePackage;

/**
 * An {@code xsi:type} as a file gives it, and the classes that it could mean.
 *
 * @param namespace that of the prefix; empty if it is not declared
 */
record TypeName(EClass base, String prefix, String namespace, String local) {
  static TypeName of(EClass base, String name, Namespaces namespaces) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    return new TypeName(base, prefix, namespaces.of(prefix), name.substring(colon + 1));
  }

  /** The installed classes, by the names that they would have in this file. */
  Map<String, EClass> known() {
    Map<String, EClass> byName = new LinkedHashMap<>();
    for (EClass kind : Kinds.of(base)) {
      EPackage home = kind.getEPackage();
      boolean meant = home.getNsURI().equals(namespace);
      String used = meant ? prefix : home.getNsPrefix();
      String name = (used.isEmpty() ? "" : used + ":") + kind.getName();
      if (meant || !byName.containsKey(name)) {
        byName.put(name, kind);
      }
    }
    return byName;
  }

  /** Whether a plug-in's class was found only by its usual prefix, which is no proof. */
  boolean isGuess(EClass kind) {
    return kind.getEPackage() != ScenePackage.eINSTANCE
        && !kind.getEPackage().getNsURI().equals(namespace);
  }

  /** A class that keeps the element, if it is of a plug-in that is missing or faulty. */
  Optional<EClass> standIn(List<String> attributes) {
    boolean foreign = !namespace.isEmpty() && !namespace.equals(ScenePackage.eNS_URI);
    boolean installed =
        Kinds.of(base).stream().anyMatch(kind -> kind.getEPackage().getNsURI().equals(namespace));
    if (!Kinds.isExtensible(base)
        || !foreign
        || !local.matches("\\w+")
        || installed && Kinds.refusal(namespace, local).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        StandIns.kind(base, namespace, prefix.isEmpty() ? "p" : prefix, local, attributes));
  }
}
