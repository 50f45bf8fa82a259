package org.meniscus.run.validation;

import java.util.List;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.Liquid;
import org.meniscus.solver.Numerics;
import org.meniscus.solver.Setup;
import org.meniscus.solver.Simulation;
import org.meniscus.solver.Tank;

/** A pool with nothing on it. */
record Pool(boolean planar) {
  /** Near 2 pi capillary lengths, where gravity and surface tension pull equally. */
  private static final double WAVELENGTH = 2;

  /** A standing wave: w^2 = (g k + sigma k^3 / rho) tanh(k depth). */
  List<Figure> wave(Trial trial) {
    double cell = WAVELENGTH / 64;
    double depth = WAVELENGTH / 4 + 0.3 * cell;
    double k = 2 * Math.PI / WAVELENGTH;
    double stiffness = Water.GRAVITY * k + Water.TENSION * k * k * k / Water.DENSITY;
    double exact = Math.sqrt(stiffness * Math.tanh(k * depth));
    Tank tank = new Tank(planar, new Vec3(WAVELENGTH, 4 * cell, 20 * cell), cell);
    List<Liquid.Wave> waves = List.of(new Liquid.Wave(WAVELENGTH / 200, WAVELENGTH));
    Liquid liquid = new Liquid(Water.DENSITY, Water.TENSION, depth, waves, List.of());
    Setup setup = new Setup(tank, liquid, List.of(), Water.GRAVITY, 0, Numerics.DEFAULT);
    try (Simulation simulation = trial.start(setup)) {
      Oscillation measured =
          Oscillation.of(simulation, exact, s -> s.heightAt(0, 0).orElseThrow() - depth);
      return List.of(
          Figure.against("frequency, relative error", measured.frequency(), exact, exact, 0.01));
    }
  }

  List<Figure> still(Trial trial) {
    Tank tank = new Tank(planar, new Vec3(2, 1.5, 1), 0.078);
    double depth = 0.61;
    try (Simulation simulation = trial.start(Water.pool(tank, depth, 0))) {
      double fastest = 0;
      while (simulation.time() < 0.2) {
        simulation.step(0.2);
        fastest = Math.max(fastest, simulation.statistics().maxSpeed());
      }
      double relative = fastest / Math.sqrt(Water.GRAVITY * depth);
      return List.of(
          Figure.atMost("fastest current / sqrt(g depth)", relative, Numerics.DEFAULT.tolerance()));
    }
  }
}
