package org.meniscus.run.validation;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.BodyState;
import org.meniscus.solver.Setup;
import org.meniscus.solver.Simulation;
import org.meniscus.solver.Tank;

/** The paperclip of the example scene, laid on water. */
final class Paperclip {
  private static final double RADIUS = 0.045;
  private static final double DEPTH = 0.7;
  private static final Tank TANK = new Tank(false, new Vec3(5.3, 2.8, 1.1), 0.078);

  private Paperclip() {}

  static Setup setup(double density, double damping) {
    Shape wire =
        Shapes.wire(
            RADIUS,
            List.of(
                new Vec3(-0.5, 0.24, 0),
                new Vec3(1, 0.24, 0),
                new Vec3(1, -0.24, 0),
                new Vec3(-1.6, -0.24, 0),
                new Vec3(-1.6, 0.36, 0),
                new Vec3(1.6, 0.36, 0),
                new Vec3(1.6, -0.36, 0),
                new Vec3(-0.7, -0.36, 0)),
            0.24);
    return Water.laidOn(TANK, DEPTH, damping, wire, density);
  }

  /** No meniscus is deeper than two capillary lengths, so a clip that stays above that floats. */
  static List<Figure> undamped(int threads) {
    try (Simulation simulation = new Simulation(setup(7.9, 0), threads)) {
      double deepest = 0;
      double impulse = 0;
      while (simulation.time() < 1) {
        double before = simulation.time();
        simulation.step(1);
        BodyState clip = simulation.bodies().get(0);
        deepest = Math.max(deepest, DEPTH - clip.position().z());
        impulse += (simulation.time() - before) * Water.lift(clip);
      }
      double weight = Water.weight(simulation.bodies().get(0));
      return List.of(
          Figure.atMost("greatest depth / capillary length", deepest / Water.CAPILLARY_LENGTH, 2),
          Figure.against("mean lift over 1 s, error / weight", impulse, weight, weight, 0.01));
    }
  }

  /** Each density must rest lower than the one before, and the first lower than it was laid. */
  static List<Figure> densities(int threads) {
    List<Figure> figures = new ArrayList<>();
    double previous = RADIUS;
    for (double density : new double[] {2, 5, 7.9}) {
      try (Simulation simulation = new Simulation(setup(density, 70), threads)) {
        Water.run(simulation, 0.2);
        double height = Water.height(simulation);
        String name = "height at density " + density + ", rise over the last / radius";
        figures.add(new Figure(name, height, Double.NaN, (height - previous) / RADIUS, 0));
        previous = height;
      }
    }
    return figures;
  }
}
