package org.meniscus.geometry;

/** An axis-aligned box. */
public record Bounds(Vec3 min, Vec3 max) {
  public Vec3 size() {
    return max.minus(min);
  }
}
