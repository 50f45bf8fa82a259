package org.meniscus.model.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.io.TagLines.Tag;
import org.meniscus.model.plugin.StandIns;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Numbers;
import org.xml.sax.Attributes;

/**
 * Makes model objects from XML elements, guided only by the Ecore model. A misspelt name is an
 * error, but reading goes on with the likely one, so that a slip is not also reported as a gap.
 */
final class ElementBuilder {
  private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final Namespaces namespaces;
  private final Faults faults;

  ElementBuilder(Namespaces namespaces, Faults faults) {
    this.namespaces = namespaces;
    this.faults = faults;
  }

  /** Adds the object that a start tag stands for; empty if it stands for none. */
  Optional<EObject> addChild(EObject parent, String name, Attributes attributes, Tag tag) {
    if (StandIns.isStandIn(parent)) {
      return addToStandIn(parent, name, attributes, tag);
    }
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
    Optional<EObject> child = type(parent, reference, attributes, tag).map(EcoreUtil::create);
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

  private Optional<EClass> type(
      EObject parent, EReference reference, Attributes attributes, Tag tag) {
    EClass declared = reference.getEReferenceType();
    String given = attributes.getValue(XSI, "type");
    if (given == null && !declared.isAbstract()) {
      return Optional.of(declared);
    }
    if (given == null) {
      Set<String> known = new TypeName(declared, "", "", "").known().keySet();
      faults.errorAt(
          tag.line(),
          parent,
          "<" + Names.of(reference) + "> has no xsi:type",
          known.isEmpty()
              ? "Add the type that its plug-in declares"
              : "Add one of: " + String.join(", ", known));
      return Optional.empty();
    }
    TypeName name = TypeName.of(declared, given.strip(), namespaces);
    return name.standIn(plainNames(attributes))
        .or(() -> installedType(name, given.strip(), parent, tag.line("xsi:type")));
  }

  private Optional<EClass> installedType(TypeName name, String given, EObject parent, int line) {
    EClass exact = name.known().get(given);
    boolean unbound = !name.prefix().isEmpty() && name.namespace().isEmpty();
    if (exact == null
        ? unbound && !name.prefix().equals(ScenePackage.eNS_PREFIX)
        : name.isGuess(exact)) {
      String namespace = exact == null ? "..." : exact.getEPackage().getNsURI();
      faults.errorAt(
          line,
          parent,
          "the prefix of the type " + Numbers.quote(given) + " names no plug-in that has it",
          "Add xmlns:%s=\"%s\" to the scene's first tag".formatted(name.prefix(), namespace));
      return Optional.ofNullable(exact);
    }
    return lookUp(name.known(), "type", given, parent, line);
  }

  /** Anything but a plain tag with plain attributes is reported, since it could not be kept. */
  private Optional<EObject> addToStandIn(
      EObject parent, String name, Attributes attributes, Tag tag) {
    if (name.contains(":") || attributes.getValue(XSI, "type") != null) {
      faults.errorAt(
          tag.line(),
          parent,
          "unknown element " + Numbers.quote(name),
          "Remove its prefix or type");
      return Optional.empty();
    }
    EObject child = EcoreUtil.create(StandIns.part(parent, name, plainNames(attributes)));
    attach(parent, StandIns.content(parent), child);
    return Optional.of(child);
  }

  private static List<String> plainNames(Attributes attributes) {
    return IntStream.range(0, attributes.getLength())
        .filter(i -> attributes.getURI(i).isEmpty())
        .mapToObj(attributes::getQName)
        .toList();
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
