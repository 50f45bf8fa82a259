package org.meniscus.solver.coupling;

import java.util.List;
import org.meniscus.geometry.Vec3;
import org.meniscus.solver.BodyState.Load;
import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.membrane.Measures;
import org.meniscus.solver.membrane.Mesh;
import org.meniscus.solver.membrane.Rings;
import org.meniscus.solver.membrane.Triples;
import org.meniscus.solver.membrane.Vertices;

/** The wrenches that the membrane passes to the bodies, other than through the solve. */
final class BodyLoads {
  private final Mesh mesh;
  private final Vertices vertices;
  private final Measures measures;
  private final Kinematics kinematics;
  private final List<RigidBody> bodies;

  BodyLoads(Mesh mesh, Measures measures, Kinematics kinematics, List<RigidBody> bodies) {
    this.mesh = mesh;
    this.vertices = mesh.vertices;
    this.measures = measures;
    this.kinematics = kinematics;
    this.bodies = bodies;
  }

  /**
   * Per body, the virtual work of the slide that it gives its vertices. A smooth surface has no
   * force along itself, but a mesh has a little; dropping it would let a body push itself along.
   */
  double[][] ofSlide(double[] force) {
    double[][] wrenches = new double[bodies.size()][RigidBody.TWIST];
    double[] along = new double[3];
    for (int v = 0; v < vertices.count; v++) {
      double carried = kinematics.carried(v);
      if (carried > 0) {
        System.arraycopy(force, 3 * v, along, 0, 3);
        Triples.add(along, 0, vertices.pressure[v] * measures.area[v], measures.normal, 3 * v);
        vertices.keepOnWalls(v, along, 0);
        Triples.flatten(along, 0, kinematics.direction, 3 * v);
        double[] wrench = wrenches[vertices.nearest[v]];
        Vec3 centre = bodies.get(vertices.nearest[v]).position();
        Vec3 torque = Vec3.at(vertices.position, v).minus(centre).cross(Vec3.at(along, 0));
        Triples.add(wrench, 0, carried, along, 0);
        wrench[3] += carried * kinematics.rolled(v) * torque.x();
        wrench[4] += carried * kinematics.rolled(v) * torque.y();
        wrench[5] += carried * torque.z();
      }
    }
    return wrenches;
  }

  /** The paper's f_a: the pull on a body's contacts of the elements that are not all on it. */
  Load capillary(int body, double tension) {
    Rings rings = measures.rings;
    Vec3 force = Vec3.ZERO;
    Vec3 torque = Vec3.ZERO;
    for (int k = kinematics.firstContact[body]; k < kinematics.firstContact[body + 1]; k++) {
      int v = kinematics.contacts[k];
      double[] gradient = new double[3];
      for (int at = rings.start[v]; at < rings.start[v + 1]; at++) {
        if (rings.element[at] != Mesh.NONE && !wets(rings.element[at], body)) {
          measures.addElementGradient(rings.outward[at], gradient);
        }
      }
      Vec3 pull = Vec3.at(gradient, 0).times(-tension);
      Vec3 arm = Vec3.at(vertices.position, v).minus(bodies.get(body).position());
      force = force.plus(pull);
      torque = torque.plus(arm.cross(pull));
    }
    return new Load(force, torque);
  }

  private boolean wets(int element, int body) {
    for (int half = mesh.corners * element; half < mesh.corners * (element + 1); half++) {
      int v = mesh.corner[half];
      if (!vertices.touching[v] || vertices.nearest[v] != body) {
        return false;
      }
    }
    return true;
  }
}
