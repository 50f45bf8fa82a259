package org.meniscus.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a text attribute names, by the key {@code names} of its {@code urn:meniscus:text} note. */
public enum Referent {
  /** A file, relative to the scene. */
  FILE,

  /** A body or a link, as the results name it. */
  BODY;

  private static final String SOURCE = "urn:meniscus:text";
  private static final String KEY = "names";

  /** An attribute that is set, with its element. */
  public record Use(EObject element, EAttribute attribute) {
    public String text() {
      return (String) element.eGet(attribute);
    }
  }

  public void mark(EAttribute attribute) {
    EcoreUtil.setAnnotation(attribute, SOURCE, KEY, word());
  }

  /** Every place within an element that names such a thing. */
  public List<Use> usesIn(EObject element) {
    List<Use> uses = new ArrayList<>();
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (word().equals(EcoreUtil.getAnnotation(attribute, SOURCE, KEY))
          && element.eIsSet(attribute)) {
        uses.add(new Use(element, attribute));
      }
    }
    element.eContents().forEach(child -> uses.addAll(usesIn(child)));
    return uses;
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
