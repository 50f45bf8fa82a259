package org.meniscus.model.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.meniscus.model.scene.ScenePackage;

/** The prefixes that hold at the parser's place in a file. */
final class Namespaces {
  private final Map<String, Deque<String>> declared = new HashMap<>();

  Namespaces() {
    declare("", ScenePackage.eNS_URI);
  }

  void declare(String prefix, String namespace) {
    declared.computeIfAbsent(prefix, key -> new ArrayDeque<>()).push(namespace);
  }

  void end(String prefix) {
    declared.get(prefix).pop();
  }

  /** Empty if the prefix is not declared. */
  String of(String prefix) {
    Deque<String> scopes = declared.get(prefix);
    return scopes == null || scopes.isEmpty() ? "" : scopes.peek();
  }
}
