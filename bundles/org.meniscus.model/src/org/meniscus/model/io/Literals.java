package org.meniscus.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.value.BadValueException;
import org.meniscus.model.value.Numbers;

/** Turns an attribute's text into its value, for the file and for {@code --set} alike. */
public final class Literals {
  private Literals() {}

  /** Sets an attribute, or reports why the text will not do. */
  static void assign(EObject element, EAttribute attribute, String text, Faults faults) {
    try {
      element.eSet(attribute, parse(attribute.getEAttributeType(), Numbers.trim(text)));
    } catch (BadValueException e) {
      faults.error(element, attribute, e.getMessage(), e.cure());
    }
  }

  /** Throws {@link BadValueException} if the text is no value of the type. */
  public static Object parse(EDataType type, String text) {
    if (!(type instanceof EEnum choices)) {
      return EcoreUtil.createFromString(type, text);
    }
    List<String> known = choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    return known.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .map(literal -> EcoreUtil.createFromString(type, literal))
        .orElseThrow(
            () ->
                new BadValueException(
                    Numbers.quote(text) + " is not a choice here", Spelling.cure(text, known)));
  }
}
