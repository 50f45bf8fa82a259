package org.meniscus.viz;

import java.util.stream.IntStream;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.plot.Range;
import org.meniscus.viz.stage.Drawing;
import org.meniscus.viz.stage.Style;

/** A camera's perspective on a tank, for a picture of one size. Pixels count from the top left. */
public final class Projection {

  private final int width;
  private final int height;
  private final double diagonal;
  private final double distance;
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 towardsEye;
  private final Vec3 eye;
  private final double focus;
  private final double middleX;
  private final double middleY;

  /** Leaves room around the tank for the labels of a drawing. */
  public Projection(Drawing drawing, Camera camera, int width, int height) {
    this.width = width;
    this.height = height;
    Vec3 size = drawing.stage().size();
    diagonal = size.length();
    distance = camera.fitted().distance();
    right = camera.direction().right();
    up = camera.direction().up();
    towardsEye = camera.direction().towardsEye();
    eye = size.times(0.5).plus(camera.shift().plus(towardsEye.times(distance)).times(diagonal));

    Range across = extent(size, camera.fitted(), camera.fitted().right());
    Range upright = extent(size, camera.fitted(), camera.fitted().up());
    double margin = (drawing.style().shows(Style.Layer.AXES) ? 62 : 16) * lettering();
    double bar = Keys.hasColourBar(drawing) ? Keys.BAR_ROOM * lettering() : 0;
    double key = ForceArrows.areShown(drawing) ? ForceArrows.KEY_ROOM * lettering() : 0;
    double fit =
        Math.min(
            Math.max(width - 1.7 * margin - bar, width / 3.0) / across.span(),
            Math.max(height - 1.5 * margin - key, height / 3.0) / upright.span());
    focus = fit * camera.zoom();
    middleX = (width - bar + 0.3 * margin) / 2 - fit * across.at(0.5);
    middleY = (height - key) / 2 + 0.05 * margin + fit * upright.at(0.5);
  }

  private static Range extent(Vec3 size, Camera.Direction from, Vec3 along) {
    return Range.of(
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    new Vec3(size.x() * (i % 2), size.y() * (i / 2 % 2), size.z() * (i / 4))
                        .minus(size.times(0.5)))
            .mapToDouble(
                p -> p.dot(along) / (from.distance() * size.length() - p.dot(from.towardsEye()))));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Vec3 eye() {
    return eye;
  }

  /** How much larger than on a screen the letters and lines of this picture are. */
  public double lettering() {
    return Math.max(1, Math.min(width / 1000.0, height / 600.0));
  }

  /** The pixels that the tank's diagonal would cover at the point looked at. */
  public double pixelsPerDiagonal() {
    return focus / distance;
  }

  /** The pixel of a point as x and y, and its distance in front of the eye as z. */
  public Vec3 pixel(Vec3 point) {
    Vec3 ray = point.minus(eye);
    double depth = -ray.dot(towardsEye);
    return new Vec3(
        middleX + focus * ray.dot(right) / depth, middleY - focus * ray.dot(up) / depth, depth);
  }

  /** The pixel of the point looked at. */
  public Vec3 middle() {
    return pixel(eye.minus(towardsEye.times(diagonal)));
  }

  /** A direction given as right, up and towards the eye, in the tank's axes. */
  public Vec3 fromView(Vec3 direction) {
    return right
        .times(direction.x())
        .plus(up.times(direction.y()))
        .plus(towardsEye.times(direction.z()));
  }

  /** The 4 by 4 matrix into clip space, by columns, with the top row of pixels at y = -1. */
  public float[] matrix() {
    double near = (distance - 2) * diagonal;
    double far = (distance + 2) * diagonal;
    Vec3 ahead = towardsEye.times(-1);
    Vec3[] rows = {
      ahead.times(2 * middleX / width - 1).plus(right.times(2 * focus / width)),
      ahead.times(2 * middleY / height - 1).minus(up.times(2 * focus / height)),
      ahead.times((far + near) / (far - near)),
      ahead
    };
    float[] matrix = new float[16];
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 3; column++) {
        matrix[4 * column + row] = (float) rows[row].get(column);
      }
      matrix[12 + row] =
          (float) (-rows[row].dot(eye) - (row == 2 ? 2 * far * near / (far - near) : 0));
    }
    return matrix;
  }
}
