package org.meniscus.workbench.scene;

import java.math.BigDecimal;
import java.util.List;
import org.meniscus.model.scene.Units;

/** Typical values near 20 degrees Celsius, as a start for an experiment. */
public final class Materials {
  public static final List<Material> LIQUIDS =
      List.of(
          new Material("Water", 1, 72.8, 0.01),
          new Material("Sea water", 1.025, 73.5, 0.0108),
          new Material("Soapy water", 1, 30, 0.01),
          new Material("Milk", 1.03, 47, 0.02),
          new Material("Ethanol", 0.789, 22.3, 0.012),
          new Material("Olive oil", 0.91, 32, 0.84),
          new Material("Glycerol", 1.26, 63.4, 14.1),
          new Material("Mercury", 13.55, 486, 0.0155));

  public static final List<Material> SOLIDS =
      List.of(
          solid("Steel", 7.9),
          solid("Copper", 8.96),
          solid("Aluminium", 2.7),
          solid("Glass", 2.5),
          solid("PTFE", 2.2),
          solid("Acrylic", 1.18),
          solid("Polystyrene", 1.05),
          solid("Polyethylene", 0.95),
          solid("Pine", 0.5),
          solid("Cork", 0.24));

  /** The numbers are in cgs units; a solid has only a density. */
  public record Material(String name, double density, double tension, double viscosity) {
    public double density(Units units) {
      return convert(density, 3, units);
    }

    public double tension(Units units) {
      return convert(tension, -3, units);
    }

    public double viscosity(Units units) {
      return convert(viscosity, -1, units);
    }

    /** In decimal, so that 72.8 becomes 0.0728 exactly as one would type it. */
    private static double convert(double cgs, int exponent, Units units) {
      return BigDecimal.valueOf(cgs)
          .scaleByPowerOfTen(units == Units.CGS ? 0 : exponent)
          .doubleValue();
    }
  }

  private Materials() {}

  /** The length of a centimetre in a system of units. */
  public static double centimetre(Units units) {
    return units == Units.CGS ? 1 : 0.01;
  }

  static Material named(String name) {
    return SOLIDS.stream().filter(solid -> solid.name().equals(name)).findFirst().orElseThrow();
  }

  private static Material solid(String name, double density) {
    return new Material(name, density, 0, 0);
  }
}
