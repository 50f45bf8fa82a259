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

/** A wire or a sphere is laid on water and settles where the Young-Laplace equation says. */
record FloatingBall(boolean planar, double radius, double density) {
  /** From the body to the corner where the level is read: the meniscus has died away there. */
  private static final double CLEARANCE = 6.5 * Water.CAPILLARY_LENGTH;

  /** Near critical for bodies of these sizes, which bob at 30 to 100 rad/s. */
  private static final double DAMPING = 70;

  List<Figure> figures(double cellSize, int threads) {
    YoungLaplace.Rest exact = new YoungLaplace(planar, radius).floating(density);
    try (Simulation simulation = settled(cellSize, threads)) {
      BodyState body = simulation.bodies().get(0);
      double weight = Water.weight(body);
      double capillary = body.capillary().force().z();
      double pressure = body.pressure().force().z();
      return List.of(
          height("height", simulation, exact),
          Figure.against("lift, error / weight", Water.lift(body), weight, weight, 0.01),
          Figure.against(
              "capillary lift, error / weight", capillary, exact.capillary(), weight, 0.1),
          Figure.against("pressure lift, error / weight", pressure, exact.pressure(), weight, 0.1));
    }
  }

  /** The height on each grid; from the second on, its limit is the error on the one before. */
  List<Figure> refinement(int threads, double... cellSizes) {
    YoungLaplace.Rest exact = new YoungLaplace(planar, radius).floating(density);
    List<Figure> figures = new ArrayList<>();
    for (double cellSize : cellSizes) {
      try (Simulation simulation = settled(cellSize, threads)) {
        Figure own = height("height at cell " + cellSize, simulation, exact);
        double limit = figures.isEmpty() ? own.limit() : figures.get(figures.size() - 1).error();
        figures.add(new Figure(own.name(), own.measured(), own.exact(), own.error(), limit));
      }
    }
    return figures;
  }

  private Figure height(String name, Simulation simulation, YoungLaplace.Rest exact) {
    double limit = planar ? 0.03 : 0.05;
    return Figure.against(
        name + ", error / radius", Water.height(simulation), exact.height(), radius, limit);
  }

  private Simulation settled(double cellSize, int threads) {
    double width = (radius + CLEARANCE) * (planar ? 2 : Math.sqrt(2));
    double depth = radius + 2 * Water.CAPILLARY_LENGTH;
    Tank tank = new Tank(planar, new Vec3(width, width, depth + 0.3 + radius / 2), cellSize);
    Shape shape = planar ? Shapes.disc(radius) : Shapes.sphere(radius);
    Setup setup = Water.laidOn(tank, depth, DAMPING, shape, density);
    Simulation simulation = new Simulation(setup, threads);
    try {
      Water.run(simulation, 0.3 + radius / 2);
    } catch (RuntimeException e) {
      simulation.close();
      throw e;
    }
    return simulation;
  }
}
