package org.example.magnet;

import org.meniscus.geometry.Vec3;
import org.meniscus.run.api.Element;
import org.meniscus.run.api.ForceProvider;
import org.meniscus.solver.api.ExternalForce;
import org.meniscus.solver.api.Wrench;

/** Makes the force of a {@code mag:Magnet}, whose attributes are declared in plugin.xml. */
public final class MagnetProvider implements ForceProvider {
  @Override
  public ExternalForce create(Element magnet) {
    Vec3 axis = magnet.has("axis") ? magnet.vector("axis") : Vec3.Z;
    if (axis.length() == 0) {
      throw magnet.fault("axis", "gives no direction", "Give a vector that is not 0");
    }
    Dipole dipole =
        new Dipole(
            magnet.vector("position"), axis.unit().times(magnet.number("moment")), magnet.planar());
    // The body's energy is -chi V B^2 / (2 mu0), where B is mu0 / (4 pi) times the dipole's field.
    double mu0Over4Pi = magnet.si() ? 1e-7 : 1;
    double strength = magnet.number("susceptibility") * mu0Over4Pi / (8 * Math.PI);
    String magnetic = magnet.text("body");
    return (body, world) ->
        magnetic.isEmpty() || magnetic.equals(body.name())
            ? Wrench.of(
                dipole.gradientOfSquare(body.position()).times(strength * body.shape().volume()))
            : Wrench.NONE;
  }
}
