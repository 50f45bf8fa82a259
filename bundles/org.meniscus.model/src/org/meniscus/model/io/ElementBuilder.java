package org.meniscus.model.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.io.TagLines.Tag;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Numbers;
import org.xml.sax.Attributes;

/**
 * Makes model objects from XML elements, guided only by the Ecore model. A misspelt name is an
 * error, but reading goes on with the likely one, so that a slip is not also reported as a gap.
 */
final class ElementBuilder {
  private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final Map<String, String> namespaces = new HashMap<>(Map.of("", ScenePackage.eNS_URI));
  private final Faults faults;

  ElementBuilder(Faults faults) {
    this.faults = faults;
  }

  void declare(String prefix, String uri) {
    namespaces.put(prefix, uri);
  }

  /** Adds the object that a start tag stands for; empty if it stands for none. */
  Optional<EObject> addChild(EObject parent, String name, Attributes attributes, Tag tag) {
    Map<String, EReference> known = Names.index(parent.eClass().getEAllContainments());
    EReference reference = lookUp(known, "element", name, parent, tag.line()).orElse(null);
    if (reference == null) {
      return Optional.empty();
    }
    if (!reference.isMany() && parent.eIsSet(reference)) {
      faults.errorAt(
          tag.line(), parent, "there is a second <" + name + ">", "Merge the two into one");
      return Optional.empty();
    }
    Optional<EObject> child =
        type(parent, reference, attributes.getValue(XSI, "type"), tag).map(EcoreUtil::create);
    child.ifPresentOrElse(
        element -> attach(parent, reference, element), () -> faults.markFaulty(parent, reference));
    return child;
  }

  /** Sets an object's attributes from its start tag. */
  void fill(EObject element, Attributes attributes, Tag tag) {
    Origin.of(element).setLine(tag.line());
    Map<String, EAttribute> known = Names.index(element.eClass().getEAllAttributes());
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (isMarkup(attributes.getURI(i), attributes.getLocalName(i))) {
        continue;
      }
      EAttribute attribute = lookUp(known, "attribute", name, element, tag.line(name)).orElse(null);
      if (attribute != null) {
        Origin.of(element).setLine(attribute, tag.line(name));
        Literals.assign(element, attribute, attributes.getValue(i), faults);
      }
    }
  }

  /** Whether an attribute is one that XML editors or other EMF tools add for themselves. */
  private static boolean isMarkup(String uri, String name) {
    return XSI.equals(uri) && Set.of("type", "schemaLocation").contains(name)
        || "http://www.omg.org/XMI".equals(uri) && "version".equals(name);
  }

  private Optional<EClass> type(EObject parent, EReference reference, String given, Tag tag) {
    EClass declared = reference.getEReferenceType();
    if (given == null && !declared.isAbstract()) {
      return Optional.of(declared);
    }
    if (given == null) {
      faults.errorAt(
          tag.line(),
          parent,
          "<" + Names.of(reference) + "> has no xsi:type",
          "Add one of: " + String.join(", ", subtypes(declared, ScenePackage.eNS_PREFIX).keySet()));
      return Optional.empty();
    }
    String name = given.strip();
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    boolean ours = ScenePackage.eNS_URI.equals(namespaces.get(prefix));
    Map<String, EClass> known = subtypes(declared, ours ? prefix : ScenePackage.eNS_PREFIX);
    return lookUp(known, "type", name, parent, tag.line("xsi:type"));
  }

  private static Map<String, EClass> subtypes(EClass base, String prefix) {
    Map<String, EClass> byName = new LinkedHashMap<>();
    for (EClassifier classifier : base.getEPackage().getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract() && base.isSuperTypeOf(type)) {
        byName.put((prefix.isEmpty() ? "" : prefix + ":") + type.getName(), type);
      }
    }
    return byName;
  }

  private <T> Optional<T> lookUp(
      Map<String, T> known, String kind, String name, EObject owner, int line) {
    if (known.containsKey(name)) {
      return Optional.of(known.get(name));
    }
    faults.errorAt(
        line,
        owner,
        "unknown " + kind + " " + Numbers.quote(name),
        Spelling.cure(name, known.keySet()));
    return Spelling.nearest(name, known.keySet()).map(known::get);
  }

  @SuppressWarnings("unchecked") // a many-valued reference always holds a list of EObjects
  private static void attach(EObject parent, EReference reference, EObject child) {
    if (reference.isMany()) {
      ((List<EObject>) parent.eGet(reference)).add(child);
    } else {
      parent.eSet(reference, child);
    }
  }
}
