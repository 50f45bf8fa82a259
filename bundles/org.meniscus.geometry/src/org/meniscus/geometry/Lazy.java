package org.meniscus.geometry;

import java.util.function.Supplier;

/** A costly value that is computed once, when first asked for. */
final class Lazy<T> {
  private final Supplier<T> source;
  private T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
