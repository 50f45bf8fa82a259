package org.meniscus.workbench.plan;

import org.meniscus.geometry.Vec3;

/**
 * Maps the scene to pixels.
 *
 * @param scale pixels to a unit of length
 * @param originX where the scene's origin appears
 */
record Lens(Projection projection, double scale, double originX, double originY) {
  /** Room for the title and the tank's measures. */
  private static final int MARGIN = 26;

  /** Cairo's coordinates overflow not far beyond this. */
  private static final double FAR = 1e6;

  /** Centres a box from the origin to {@code size} in an area. */
  static Lens fitting(Projection projection, Vec3 size, int width, int height) {
    double tall = size.get(projection.up());
    double scale =
        Math.min(
            Math.max(1, width - 2 * MARGIN) / size.x(), Math.max(1, height - 2 * MARGIN) / tall);
    return new Lens(projection, scale, (width - scale * size.x()) / 2, (height + scale * tall) / 2);
  }

  float x(Vec3 point) {
    return clamp(originX + scale * point.x());
  }

  float y(Vec3 point) {
    return clamp(originY - scale * point.get(projection.up()));
  }

  /** The move in the scene that a move on the screen stands for. */
  Vec3 move(int right, int down) {
    return projection.vector(right / scale, -down / scale);
  }

  Lens panned(int right, int down) {
    return new Lens(projection, scale, originX + right, originY + down);
  }

  /** Magnified about a pixel. */
  Lens zoomed(double factor, int x, int y) {
    return new Lens(
        projection, scale * factor, x + (originX - x) * factor, y + (originY - y) * factor);
  }

  private static float clamp(double pixel) {
    return (float) Math.max(-FAR, Math.min(FAR, pixel));
  }
}
