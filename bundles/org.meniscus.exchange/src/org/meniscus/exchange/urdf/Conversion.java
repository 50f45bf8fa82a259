package org.meniscus.exchange.urdf;

import java.util.stream.IntStream;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.scene.Units;
import org.meniscus.model.value.Numbers;
import org.meniscus.model.value.Vector;

/**
 * Turns URDF's SI numbers into a scene's.
 *
 * @param scale how many times its written size the robot is made; its densities stay
 */
public record Conversion(Units units, double scale) {
  /** Drops the rounding of turns and unit changes, so that the scene reads as if typed. */
  private static final int DIGITS = 10;

  /** Scene lengths to a metre of the file. */
  double length() {
    return scale * metre();
  }

  /** Scene lengths to a true metre. */
  double metre() {
    return units == Units.CGS ? 100 : 1;
  }

  /** Scene masses to a kilogram of the file. */
  double mass() {
    return Math.pow(scale, 3) * (units == Units.CGS ? 1000 : 1);
  }

  double waterDensity() {
    return units == Units.CGS ? 1 : 1000;
  }

  static double tidy(double value) {
    return Double.parseDouble(Numbers.rounded(value, DIGITS));
  }

  static Vector vector(Vec3 value) {
    double noise = value.length() * Math.pow(10, -DIGITS);
    return new Vector(
        IntStream.range(0, 3)
            .mapToObj(axis -> Math.abs(value.get(axis)) <= noise ? 0 : tidy(value.get(axis)))
            .toList());
  }
}
