package org.meniscus.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the file says about an element that the model does not: its lines and its comments. */
final class Origin extends AdapterImpl {
  /** Comments before the start tag. */
  final List<String> leading = new ArrayList<>();

  /** Comments after the last child. */
  final List<String> trailing = new ArrayList<>();

  private final Map<EStructuralFeature, Integer> lines = new HashMap<>();
  private int line;

  static Origin of(EObject element) {
    Origin origin = (Origin) EcoreUtil.getExistingAdapter(element, Origin.class);
    if (origin == null) {
      origin = new Origin();
      element.eAdapters().add(origin);
    }
    return origin;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Origin.class;
  }

  void setLine(int number) {
    line = number;
  }

  void setLine(EStructuralFeature feature, int number) {
    lines.put(feature, number);
  }

  /** The line of an attribute, or else of the element; 0 if it is not from the file. */
  int line(EStructuralFeature feature) {
    return lines.getOrDefault(feature, line);
  }

  void markOverridden(EStructuralFeature feature) {
    lines.put(feature, 0);
  }

  boolean isOverridden(EStructuralFeature feature) {
    return lines.getOrDefault(feature, -1) == 0;
  }
}
