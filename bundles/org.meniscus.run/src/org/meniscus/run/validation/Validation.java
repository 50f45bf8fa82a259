package org.meniscus.run.validation;

import java.util.List;
import java.util.function.IntFunction;

/** The cases with known answers, all run with the default solver settings. */
public final class Validation {
  private static final FloatingBall STEEL_BALL = new FloatingBall(false, 0.1, 7.9);
  private static final FloatingBall LIGHT_BALL = new FloatingBall(false, 1, 0.4);

  private static final List<Case> CASES =
      List.of(
          usual("wire-2", threads -> new FloatingBall(true, 0.05, 2).figures(0.078, threads)),
          usual("wire-5", threads -> new FloatingBall(true, 0.05, 5).figures(0.078, threads)),
          usual("wire-7.9", threads -> new FloatingBall(true, 0.05, 7.9).figures(0.078, threads)),
          usual("sphere-0.1", threads -> STEEL_BALL.figures(0.078, threads)),
          usual(
              "sphere-0.15", threads -> new FloatingBall(false, 0.15, 2.5).figures(0.078, threads)),
          usual("sphere-1", threads -> LIGHT_BALL.figures(0.125, threads)),
          usual("refinement", threads -> STEEL_BALL.refinement(threads, 0.24, 0.12, 0.06)),
          usual("ringing-2d", new FreeDrop(true, 32)::ringing),
          usual("ringing-3d", new FreeDrop(false, 16)::ringing),
          usual("resting-2d", new FreeDrop(true, 32)::resting),
          usual("resting-3d", new FreeDrop(false, 16)::resting),
          usual("wave-2d", new Pool(true)::wave),
          usual("wave-3d", new Pool(false)::wave),
          usual("still-2d", new Pool(true)::still),
          usual("still-3d", new Pool(false)::still),
          usual("paperclip", Paperclip::undamped),
          usual("paperclip-densities", Paperclip::densities),
          usual("iterations", SolverScaling::figures),
          slow("refinement-light", threads -> LIGHT_BALL.refinement(threads, 0.25, 0.125, 0.0625)),
          slow("ringing-3d-fine", new FreeDrop(false, 32)::ringing));

  private Validation() {}

  /** A named measurement that takes a number of threads. */
  private record Case(String name, boolean slow, IntFunction<List<Figure>> measure) {}

  /** The usual cases, and the slow ones too if {@code full}. */
  public static List<String> caseNames(boolean full) {
    return CASES.stream().filter(c -> full || !c.slow()).map(Case::name).toList();
  }

  public static List<Figure> run(String caseName, int threads) {
    return CASES.stream()
        .filter(c -> c.name().equals(caseName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no case '" + caseName + "'"))
        .measure()
        .apply(threads);
  }

  private static Case usual(String name, IntFunction<List<Figure>> measure) {
    return new Case(name, false, measure);
  }

  private static Case slow(String name, IntFunction<List<Figure>> measure) {
    return new Case(name, true, measure);
  }
}
