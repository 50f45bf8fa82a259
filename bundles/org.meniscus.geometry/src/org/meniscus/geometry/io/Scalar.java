package org.meniscus.geometry.io;

import java.util.Arrays;
import java.util.Optional;

/** The number types of binary files, under both of their PLY names. */
enum Scalar {
  INT8("char", 1),
  UINT8("uchar", 1),
  INT16("short", 2),
  UINT16("ushort", 2),
  INT32("int", 4),
  UINT32("uint", 4),
  FLOAT32("float", 4),
  FLOAT64("double", 8);

  private final String alias;
  private final int bytes;

  Scalar(String alias, int bytes) {
    this.alias = alias;
    this.bytes = bytes;
  }

  static Optional<Scalar> named(String name) {
    return Arrays.stream(values())
        .filter(type -> type.alias.equals(name) || type.name().equalsIgnoreCase(name))
        .findFirst();
  }

  int bytes() {
    return bytes;
  }
}
