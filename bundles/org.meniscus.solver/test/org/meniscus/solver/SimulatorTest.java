package org.meniscus.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.api.Wrench;
import org.meniscus.solver.library.Simulator;
import org.meniscus.solver.library.SimulatorBuilder;

/** The solver through its supported API. */
class SimulatorTest {
  private static final Vec3 IN_THE_AIR = new Vec3(0.5, 0.5, 0.8);

  private static SimulatorBuilder pool() {
    return SimulatorBuilder.tank(new Vec3(1, 1, 1), 0.2).pool(0.3, 1, 72.8).threads(1);
  }

  @Test
  void aForceCarriesABodyThroughTheAir() {
    SimulatorBuilder scene =
        pool()
            .gravity(980)
            .body("ball", Shapes.sphere(0.1), 2, IN_THE_AIR)
            .force("wind", (body, world) -> Wrench.of(new Vec3(0, 100, 980).times(body.mass())));
    try (Simulator simulator = scene.start()) {
      simulator.advanceTo(0.01);
      assertEquals(0.01, simulator.time());
      assertEquals(0, simulator.body("ball").velocity().minus(Vec3.Y).length(), 1e-6);
      assertEquals(0, simulator.capillaryLoad("ball").force().length());
      assertEquals(0.3, simulator.heightAt(0.1, 0.1).orElseThrow(), 1e-6);
    }
  }

  @Test
  void refusesWhatTheSolverWouldTakeOnTrust() {
    List<Executable> mistakes =
        List.of(
            () -> SimulatorBuilder.planarTank(1, 1, 0),
            () -> SimulatorBuilder.planarTank(1, 1, 0.9),
            () -> SimulatorBuilder.planarTank(1, 1, 0.1).start(),
            () -> pool().pool(1, 1, 72.8),
            () -> pool().gravity(Double.NaN),
            () -> pool().body("b", Shapes.disc(0.1), 2, IN_THE_AIR),
            () -> pool().body("b", Shapes.sphere(0.6), 2, IN_THE_AIR),
            () -> pool().body("b", Shapes.sphere(0.1), 0, IN_THE_AIR));
    mistakes.forEach(mistake -> assertThrows(IllegalArgumentException.class, mistake));
  }
}
