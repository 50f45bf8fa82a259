package org.meniscus.run.validation;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Body;
import org.meniscus.solver.BodyState;
import org.meniscus.solver.Simulation;
import org.meniscus.solver.Tank;

/**
 * The Cheerios effect. Two floating spheres, held a distance d apart, pull with 2 pi sigma Q^2 K1(d
 * / lc) / lc, where Q K0(r / lc) is the far meniscus of one alone.
 */
final class Attraction {
  private static final double RADIUS = 0.1;
  private static final double DENSITY = 5;
  private static final double DEPTH = 0.6;

  private Attraction() {}

  /** One figure for each distance, given in capillary lengths. */
  static List<Figure> figures(Trial trial, double... distances) {
    double length = Water.CAPILLARY_LENGTH;
    double charge = new YoungLaplace(false, RADIUS).charge(DENSITY);
    List<Figure> figures = new ArrayList<>();
    for (double distance : distances) {
      Vec3 size = new Vec3((distance + 9) * length, 9 * length, DEPTH + 0.3);
      Body left = held(size.x() / 2 - distance * length / 2, size.y() / 2);
      Body right = held(size.x() / 2 + distance * length / 2, size.y() / 2);
      try (Simulation simulation =
          trial.start(Water.pool(new Tank(false, size, 0.078), DEPTH, 70, left, right))) {
        Water.run(simulation, 0.25);
        double pull = (push(simulation.bodies().get(0)) - push(simulation.bodies().get(1))) / 2;
        double exact =
            2 * Math.PI * Water.TENSION * charge * charge * Bessel.k(1, distance) / length;
        String name = "pull at " + distance + " capillary lengths, relative error";
        figures.add(Figure.against(name, pull, exact, exact, 0.15));
      }
    }
    return figures;
  }

  private static Body held(double x, double y) {
    return Water.body("ball", Shapes.sphere(RADIUS), DENSITY, new Vec3(x, y, DEPTH + RADIUS), 0, 1);
  }

  private static double push(BodyState body) {
    return body.capillary().force().x() + body.pressure().force().x();
  }
}
