package org.meniscus.run.validation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The cases with known answers. */
public final class Validation {
  private static final FloatingBall STEEL_BALL = new FloatingBall(false, 0.1, 7.9);
  private static final FloatingBall LIGHT_BALL = new FloatingBall(false, 1, 0.4);

  private static final List<Case> CASES =
      List.of(
          usual("wire-2", trial -> new FloatingBall(true, 0.05, 2).figures(0.078, trial)),
          usual("wire-5", trial -> new FloatingBall(true, 0.05, 5).figures(0.078, trial)),
          usual("wire-7.9", trial -> new FloatingBall(true, 0.05, 7.9).figures(0.078, trial)),
          usual("sphere-0.1", trial -> STEEL_BALL.figures(0.078, trial)),
          usual("sphere-0.15", trial -> new FloatingBall(false, 0.15, 2.5).figures(0.078, trial)),
          usual("sphere-1", trial -> LIGHT_BALL.figures(0.125, trial)),
          usual("refinement", trial -> LIGHT_BALL.refinement(trial, 0.5, 0.25, 0.125)),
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
          usual("limit-wire", trial -> FloatingBall.limit(true, 0.05, trial)),
          usual("limit-sphere", trial -> FloatingBall.limit(false, 0.1, trial)),
          usual("attraction", trial -> Attraction.figures(trial, 2, 3)),
          usual("submerged", Submerged::figures),
          usual("impact", Impact::figures),
          usual("random", trial -> RandomScenes.figures(0, 6, trial)),
          slow("refinement-steel", trial -> STEEL_BALL.refinement(trial, 0.24, 0.12, 0.06)),
          slow("ringing-3d-fine", new FreeDrop(false, 32)::ringing),
          slow("impact-refinement", Impact::refinement),
          slow("random-more", trial -> RandomScenes.figures(6, 24, trial)),
          example("discs", Outcomes::meeting),
          example("swimmer", Robots::swimming),
          example("jumper", Robots::jumping),
          example("falling-sphere", Outcomes::ripples),
          example("cherries", Outcomes::cherries),
          example("pushpin", Outcomes::swallowed),
          example("two-pushpins", Outcomes::meeting),
          example("boat", Outcomes::shells),
          example("strider", Robots::rowing),
          example("ringing-drop", Outcomes::thickMembranes));

  private Validation() {}

  /** A named measurement that takes a trial. */
  private record Case(String name, boolean slow, Function<Trial, List<Figure>> measure) {}

  /** The usual cases, and the slow ones too if {@code full}. */
  public static List<String> caseNames(boolean full) {
    return CASES.stream().filter(c -> full || !c.slow()).map(Case::name).toList();
  }

  public static List<Figure> run(String caseName, Trial trial) {
    return CASES.stream()
        .filter(c -> c.name().equals(caseName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no case '" + caseName + "'"))
        .measure()
        .apply(trial);
  }

  private static Case usual(String name, Function<Trial, List<Figure>> measure) {
    return new Case(name, false, measure);
  }

  private static Case slow(String name, Function<Trial, List<Figure>> measure) {
    return new Case(name, true, measure);
  }

  private static Case example(String name, BiFunction<Example, Trial, List<Figure>> outcome) {
    return slow(name, trial -> outcome.apply(new Example(name), trial));
  }
}
