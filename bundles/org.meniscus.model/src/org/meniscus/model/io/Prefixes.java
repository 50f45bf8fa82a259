package org.meniscus.model.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;

/** The namespaces that a scene's file must declare, each with a prefix of its own. */
final class Prefixes {
  private final Map<String, String> byNamespace = new LinkedHashMap<>();

  Prefixes(Scene scene) {
    byNamespace.put(ScenePackage.eNS_URI, ScenePackage.eNS_PREFIX);
    byNamespace.put(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi");
    scene.eAllContents().forEachRemaining(element -> add(element.eClass().getEPackage()));
  }

  /** Pairs of namespace and prefix: the two that every scene has, then those of plug-ins. */
  List<Map.Entry<String, String>> all() {
    return List.copyOf(byNamespace.entrySet());
  }

  String qualified(EClass type) {
    return byNamespace.get(type.getEPackage().getNsURI()) + ":" + type.getName();
  }

  private void add(EPackage home) {
    String prefix = home.getNsPrefix();
    for (int number = 2; byNamespace.containsValue(prefix); number++) {
      prefix = home.getNsPrefix() + number;
    }
    byNamespace.putIfAbsent(home.getNsURI(), prefix);
  }
}
