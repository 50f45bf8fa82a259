package org.meniscus.solver.step;

import org.meniscus.solver.SimulationException;
import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.liquid.Grid;
import org.meniscus.solver.membrane.Vertices;

/** Stops a simulation that has left what the method covers, before it gives wrong numbers. */
final class Guards {
  private Guards() {}

  static void check(State state) {
    Grid grid = state.bulk.grid;
    for (RigidBody body : state.bodies) {
      checkBody(body, grid);
    }
    Vertices vertices = state.mesh.vertices;
    for (int axis : grid.axes) {
      double size = grid.size(axis);
      for (int v = 0; v < vertices.count; v++) {
        double place = vertices.position[3 * v + axis];
        if (!(place >= 0 && place <= size)) {
          throw new SimulationException(escape(axis, place));
        }
      }
    }
  }

  private static String escape(int axis, double place) {
    if (!Double.isFinite(place)) {
      return "the surface's position is not finite";
    }
    if (axis == 2 && place > 0) {
      return "the liquid rose above the top of the tank; make the tank taller";
    }
    return "the surface ran into the tank's "
        + (axis == 2 ? "floor" : "wall")
        + ", which this version cannot simulate; make the tank or the pool larger";
  }

  private static void checkBody(RigidBody body, Grid grid) {
    String name = "body '" + body.definition.name() + "'";
    if (!Double.isFinite(body.position().length())) {
      throw new SimulationException("the position of " + name + " is not finite");
    }
    double radius = body.solid().radius();
    for (int axis : grid.axes) {
      double place = body.position().get(axis);
      double size = axis == 2 ? Double.POSITIVE_INFINITY : grid.size(axis);
      if (place < radius && body.solid().extreme(axis, -1) > 0
          || place > size - radius && body.solid().extreme(axis, 1) > size) {
        throw new SimulationException(
            name
                + " reached the tank's "
                + (axis == 2 ? "floor" : "wall")
                + ", and this version has no contact between solids; make the tank larger");
      }
    }
  }
}
