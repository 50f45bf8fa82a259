package org.meniscus.workbench.wizards;

import java.math.BigDecimal;
import java.util.Locale;
import org.meniscus.model.scene.Units;
import org.meniscus.workbench.scene.Materials;

/** What one unit of a mesh file may stand for; the files themselves do not say. */
enum MeshUnit {
  MILLIMETRES("0.1"),
  CENTIMETRES("1"),
  METRES("100"),
  MICROMETRES("0.0001"),
  INCHES("2.54");

  private final BigDecimal centimetres;

  MeshUnit(String centimetres) {
    this.centimetres = new BigDecimal(centimetres);
  }

  /** Its length in a scene's units. */
  double in(Units units) {
    return centimetres.multiply(BigDecimal.valueOf(Materials.centimetre(units))).doubleValue();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
