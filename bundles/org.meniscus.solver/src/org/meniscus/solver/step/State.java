package org.meniscus.solver.step;

import java.util.List;
import org.meniscus.solver.Setup;
import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.coupling.Contact;
import org.meniscus.solver.coupling.Coupling;
import org.meniscus.solver.liquid.Bulk;
import org.meniscus.solver.liquid.Grid;
import org.meniscus.solver.membrane.FirstMesh;
import org.meniscus.solver.membrane.Measures;
import org.meniscus.solver.membrane.Mesh;
import org.meniscus.solver.membrane.Remesher;
import org.meniscus.solver.membrane.Volumes;
import org.meniscus.solver.parallel.Workers;

/** The parts of a simulation that change, built for time 0 from its constant set-up. */
public final class State {
  /** The membrane's edge length far from bodies, in cells. */
  public static final double FAR_EDGE = 0.7;

  public final Setup setup;
  public final Workers workers;
  public final Bulk bulk;
  public final Mesh mesh;
  public final Measures measures;
  public final List<RigidBody> bodies;
  public final Contact contact;
  public final Remesher remesher;
  public final Volumes volumes;
  public final Coupling coupling;

  public State(Setup setup, Workers workers) {
    this.setup = setup;
    this.workers = workers;
    Grid grid = new Grid(setup.tank());
    double edge = FAR_EDGE * grid.cellSize();
    bulk = new Bulk(grid, setup.liquid().density(), workers);
    bodies = setup.bodies().stream().map(body -> new RigidBody(body, grid.planar())).toList();
    mesh = FirstMesh.of(setup.tank(), setup.liquid(), edge, workers);
    contact = new Contact(mesh.vertices, bodies, edge, workers);
    remesher = new Remesher(mesh, contact, workers);
    Placement.lower(setup, bodies, mesh.vertices, contact, remesher, edge);
    measures = new Measures(mesh, setup.liquid().depth(), workers);
    measures.reconnect();
    measures.update();
    volumes = new Volumes(mesh, workers);
    coupling = new Coupling(setup, mesh, measures, bulk, bodies, workers);
  }
}
