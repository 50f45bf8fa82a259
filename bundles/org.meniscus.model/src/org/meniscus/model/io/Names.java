package org.meniscus.model.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** How files, messages and {@code --set} name the parts of a scene. */
public final class Names {
  private Names() {}

  /** A feature's name in the file: {@code body} for the list {@code bodies}. */
  public static String of(EStructuralFeature feature) {
    return ExtendedMetaData.INSTANCE.getName(feature);
  }

  /** The {@code name} attribute of an element that has one. */
  public static Optional<String> given(EObject element) {
    return Optional.ofNullable(element.eClass().getEStructuralFeature("name"))
        .map(feature -> (String) element.eGet(feature));
  }

  /** Such as {@code body[ball].shape[2].radius}; of the element if {@code feature} is null. */
  public static String path(EObject element, EStructuralFeature feature) {
    Deque<String> steps = new ArrayDeque<>();
    if (feature != null) {
      steps.push(of(feature));
    }
    for (EObject part = element; part.eContainer() != null; part = part.eContainer()) {
      steps.push(of(part.eContainmentFeature()) + selector(part));
    }
    return String.join(".", steps);
  }

  /** The children under one reference, whether it holds one or many. */
  public static List<EObject> children(EObject parent, EReference reference) {
    Object value = parent.eGet(reference);
    if (value instanceof List<?> list) {
      return list.stream().map(EObject.class::cast).toList();
    }
    return value == null ? List.of() : List.of((EObject) value);
  }

  static <T extends EStructuralFeature> Map<String, T> index(List<T> features) {
    Map<String, T> byName = new LinkedHashMap<>();
    features.forEach(feature -> byName.put(of(feature), feature));
    return byName;
  }

  private static String selector(EObject part) {
    List<EObject> siblings = children(part.eContainer(), part.eContainmentFeature());
    return given(part)
        .map(name -> "[" + name + "]")
        .orElse(siblings.size() > 1 ? "[" + (siblings.indexOf(part) + 1) + "]" : "");
  }
}
