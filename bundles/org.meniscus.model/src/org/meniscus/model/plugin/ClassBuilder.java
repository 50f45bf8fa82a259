package org.meniscus.model.plugin;

import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Turns a declaration into an Ecore class like those of the scene model, so that reading, checking
 * and editing need not know of plug-ins.
 */
record ClassBuilder(EPackage home) {
  EClass kind(Declaration declaration, EClass base) {
    declaration.allowOnly(Set.of("namespace", "prefix", "type", "class", "description"));
    declaration.required("class");
    EClass kind = EcoreFactory.eINSTANCE.createEClass();
    kind.getESuperTypes().add(base);
    return fill(kind, declaration.name("type"), declaration);
  }

  private EClass fill(EClass kind, String name, Declaration declaration) {
    kind.setName(name);
    EcoreUtil.setDocumentation(kind, declaration.required("description"));
    for (Declaration part : declaration.children()) {
      EStructuralFeature feature =
          switch (part.tag()) {
            case "attribute" -> new AttributeBuilder(part, home).build();
            case "child" -> reference(part);
            default -> throw part.fault("is neither <attribute> nor <child>");
          };
      feature.setName(part.name("name"));
      EcoreUtil.setDocumentation(feature, part.required("description"));
      if (kind.getEStructuralFeature(feature.getName()) != null) {
        throw part.fault("has a name that the element has already");
      }
      if (feature.getName().equals("name")
          && feature.getEType().getInstanceClass() != String.class) {
        throw part.fault("must be text");
      }
      kind.getEStructuralFeatures().add(feature);
    }
    home.getEClassifiers().add(kind);
    return kind;
  }

  private EReference reference(Declaration child) {
    child.allowOnly(Set.of("name", "description"));
    EReference reference = EcoreFactory.eINSTANCE.createEReference();
    reference.setContainment(true);
    reference.setUpperBound(ETypedElement.UNBOUNDED_MULTIPLICITY);
    reference.setEType(fill(EcoreFactory.eINSTANCE.createEClass(), child.name("name"), child));
    return reference;
  }
}
