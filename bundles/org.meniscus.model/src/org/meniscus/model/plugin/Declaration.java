package org.meniscus.model.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;

/** An element of a plugin.xml. Its methods throw {@link IllegalArgumentException} at a fault. */
record Declaration(IConfigurationElement source) {
  String tag() {
    return source.getName();
  }

  List<Declaration> children() {
    return Stream.of(source.getChildren()).map(Declaration::new).toList();
  }

  Optional<String> optional(String key) {
    return Optional.ofNullable(source.getAttribute(key))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  String required(String key) {
    return optional(key).orElseThrow(() -> fault("has no " + key));
  }

  /** A value that must do as a name in XML and in the paths of {@code --set}. */
  String name(String key) {
    if (!required(key).matches("(?!(?i:xml))[A-Za-z][A-Za-z0-9]*")) {
      throw fault("needs a " + key + " of letters and digits");
    }
    return required(key);
  }

  String oneOf(String key, List<String> choices) {
    String value = optional(key).orElse(choices.get(0));
    if (!choices.contains(value)) {
      throw fault("needs as its " + key + " one of " + String.join(", ", choices));
    }
    return value;
  }

  /** The registry does not check a plugin.xml against its schema, so a slip would go unseen. */
  void allowOnly(Set<String> keys) {
    for (String key : source.getAttributeNames()) {
      if (!keys.contains(key)) {
        throw fault("cannot have \"" + key + "\"");
      }
    }
  }

  IllegalArgumentException fault(String problem) {
    String name = optional("name").map(given -> " name=\"" + given + "\"").orElse("");
    return new IllegalArgumentException("<" + tag() + name + "> " + problem);
  }
}
