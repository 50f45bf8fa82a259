package org.meniscus.model.io;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;

/** Writes a scene as a person would: an element a line, only what is set, comments kept. */
final class SceneWriter {
  private static final int WIDTH = 100;
  private static final String NAMESPACES =
      " xmlns:%s=\"%s\" xmlns:xsi=\"%s\""
          .formatted(
              ScenePackage.eNS_PREFIX,
              ScenePackage.eNS_URI,
              XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

  private final List<String> lines = new ArrayList<>();

  private SceneWriter() {}

  static String text(Scene scene) {
    SceneWriter writer = new SceneWriter();
    writer.lines.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    writer.element(scene, qualified(scene.eClass()), "");
    return String.join("\n", writer.lines) + "\n";
  }

  private void element(EObject element, String name, String indent) {
    Origin origin = Origin.of(element);
    comments(origin.leading, indent);
    lines.add(indent + "<" + name + typeOf(element));
    attributes(element, indent);
    if (element.eContents().isEmpty() && origin.trailing.isEmpty()) {
      append("/>");
      return;
    }
    append(">");
    for (EObject child : element.eContents()) {
      element(child, Names.of(child.eContainmentFeature()), indent + "  ");
    }
    comments(origin.trailing, indent + "  ");
    lines.add(indent + "</" + name + ">");
  }

  private void attributes(EObject element, String indent) {
    boolean afterNamespaces = element.eContainer() == null;
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (!element.eIsSet(attribute)) {
        continue;
      }
      String value =
          EcoreUtil.convertToString(attribute.getEAttributeType(), element.eGet(attribute));
      String text = " " + Names.of(attribute) + "=\"" + escape(value) + "\"";
      if (afterNamespaces || lines.get(lines.size() - 1).length() + text.length() > WIDTH) {
        lines.add(indent + "   ");
      }
      afterNamespaces = false;
      append(text);
    }
  }

  private void comments(List<String> comments, String indent) {
    comments.forEach(comment -> lines.add(indent + "<!--" + comment + "-->"));
  }

  private void append(String text) {
    lines.add(lines.remove(lines.size() - 1) + text);
  }

  private static String typeOf(EObject element) {
    if (element.eContainer() == null) {
      return NAMESPACES;
    }
    return element.eClass() == element.eContainmentFeature().getEReferenceType()
        ? ""
        : " xsi:type=\"" + qualified(element.eClass()) + "\"";
  }

  private static String qualified(EClass type) {
    return type.getEPackage().getNsPrefix() + ":" + type.getName();
  }

  private static String escape(String value) {
    return value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
