package org.meniscus.run.validation;

/**
 * One measured number beside its exact value.
 *
 * @param name says what was measured and what the error is relative to
 * @param exact NaN if there is only a limit
 */
public record Figure(String name, double measured, double exact, double error, double limit) {
  public boolean passed() {
    return error <= limit;
  }

  /** A figure whose error is the difference from the exact value, over {@code scale}. */
  static Figure against(String name, double measured, double exact, double scale, double limit) {
    return new Figure(name, measured, exact, Math.abs((measured - exact) / scale), limit);
  }

  /** A figure whose error is what it lacks of a least value, which stands as the exact one. */
  static Figure atLeast(String name, double measured, double least) {
    return new Figure(name + ", shortfall", measured, least, Math.max(0, least - measured), 0);
  }

  /** A figure that is its own error. */
  static Figure atMost(String name, double measured, double limit) {
    return new Figure(name, measured, Double.NaN, measured, limit);
  }
}
