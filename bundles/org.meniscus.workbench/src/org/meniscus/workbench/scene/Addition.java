package org.meniscus.workbench.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.plugin.StandIns;

/**
 * Something that can be added to a scene.
 *
 * @param variant the class of the child that it requires, such as a body's first shape, if there is
 *     a choice
 */
public record Addition(
    EObject parent, EReference reference, EClass kind, Optional<EClass> variant) {
  /** What fits into an element or beside it, the nearest first. */
  public static List<Addition> around(EObject element) {
    Map<List<Object>, Addition> offers = new LinkedHashMap<>();
    for (EObject parent : Elements.lineage(element).toList()) {
      for (EReference reference : openPlaces(parent)) {
        for (EClass kind : Starter.kinds(reference)) {
          for (Optional<EClass> variant : variants(kind)) {
            offers.putIfAbsent(
                List.of(kind, variant), new Addition(parent, reference, kind, variant));
          }
        }
      }
    }
    return List.copyOf(offers.values());
  }

  /** The new element, not yet in the scene. */
  EObject create() {
    EObject element = EcoreUtil.create(kind);
    variant.ifPresent(
        child -> Starter.attach(element, choice(kind).orElseThrow(), EcoreUtil.create(child)));
    new Starter(Elements.scene(parent)).complete(element, parent);
    return element;
  }

  /** Nobody knows what fits into the element of a plug-in that is missing. */
  private static List<EReference> openPlaces(EObject parent) {
    return parent.eClass().getEAllContainments().stream()
        .filter(reference -> reference.isMany() || !parent.eIsSet(reference))
        .filter(reference -> !StandIns.isStandIn(parent))
        .toList();
  }

  private static List<Optional<EClass>> variants(EClass kind) {
    return choice(kind)
        .map(reference -> Starter.kinds(reference).stream().map(Optional::of).toList())
        .orElse(List.of(Optional.empty()));
  }

  private static Optional<EReference> choice(EClass kind) {
    return kind.getEAllContainments().stream()
        .filter(reference -> reference.isRequired() && Starter.kinds(reference).size() > 1)
        .findFirst();
  }
}
