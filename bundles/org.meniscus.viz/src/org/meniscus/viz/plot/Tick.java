package org.meniscus.viz.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** A round value on an axis. */
public record Tick(double value, String label) {
  /** Multiples of 1, 2 or 5 times a power of ten that split a range into about so many parts. */
  public static List<Tick> across(Range range, double parts) {
    double wanted = range.span() / Math.max(1.5, Math.min(parts, 200));
    if (!(wanted > 0) || Double.isInfinite(wanted)) {
      return List.of();
    }
    int exponent = (int) Math.floor(Math.log10(wanted));
    double lead = wanted / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(lead < 1.5 ? 1 : lead < 3.2 ? 2 : lead < 7 ? 5 : 10)
            .scaleByPowerOfTen(exponent)
            .stripTrailingZeros();
    double largest = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    boolean plain = largest >= 1e-3 && largest < 1e6;
    return LongStream.rangeClosed(
            (long) Math.ceil(range.low() / step.doubleValue() - 1e-9),
            (long) Math.floor(range.high() / step.doubleValue() + 1e-9))
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .map(value -> new Tick(value.doubleValue(), spell(value, plain)))
        .toList();
  }

  /** The largest round number that does not exceed a positive value. */
  public static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  private static String spell(BigDecimal value, boolean plain) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    return plain
        ? value.toPlainString()
        : value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
