package org.meniscus.model.plugin;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Classes for the elements of a plug-in that is missing. Each is cut to fit one element and holds
 * its attributes as text, so that the scene can be edited and saved with nothing lost.
 */
public final class StandIns {
  /** No attribute in a file can have this name. */
  private static final String CONTENT = "(content)";

  private StandIns() {}

  /** For an element with an {@code xsi:type}. */
  public static EClass kind(
      EClass base, String namespace, String prefix, String type, List<String> attributes) {
    EClass kind = EcoreFactory.eINSTANCE.createEClass();
    kind.getESuperTypes().add(base);
    return fill(kind, ElementFactory.newPackage(namespace, prefix), type, attributes);
  }

  /** For an element within such a one; the class is named after the tag. */
  public static EClass part(EObject parent, String tag, List<String> attributes) {
    return fill(
        EcoreFactory.eINSTANCE.createEClass(), parent.eClass().getEPackage(), tag, attributes);
  }

  public static boolean isStandIn(EObject element) {
    return content(element) != null;
  }

  public static boolean isPart(EObject element) {
    return element.eContainer() != null && isStandIn(element.eContainer());
  }

  /** Holds all the children of a stand-in, in their order. */
  public static EReference content(EObject element) {
    return (EReference) element.eClass().getEStructuralFeature(CONTENT);
  }

  private static EClass fill(EClass kind, EPackage home, String name, List<String> attributes) {
    kind.setName(name);
    EcoreUtil.setDocumentation(kind, "From a plug-in that is not installed. It is kept as it is.");
    for (String each : attributes) {
      if (kind.getEStructuralFeature(each) == null) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(each);
        attribute.setEType(EcorePackage.Literals.ESTRING);
        kind.getEStructuralFeatures().add(attribute);
      }
    }
    EReference content = EcoreFactory.eINSTANCE.createEReference();
    content.setName(CONTENT);
    content.setContainment(true);
    content.setUpperBound(ETypedElement.UNBOUNDED_MULTIPLICITY);
    content.setEType(EcorePackage.Literals.EOBJECT);
    kind.getEStructuralFeatures().add(content);
    home.getEClassifiers().add(kind);
    return kind;
  }
}
