package org.meniscus.solver.coupling;

import java.util.List;
import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.body.Solid;
import org.meniscus.solver.linear.Capacity;
import org.meniscus.solver.membrane.Surroundings;
import org.meniscus.solver.membrane.Triples;
import org.meniscus.solver.membrane.Vertices;
import org.meniscus.solver.parallel.Workers;

/** Keeps the membrane out of the bodies, and tells it how fine to be near them. */
public final class Contact implements Surroundings {
  /** On a body, 1 / edge = this / its radius of curvature + 1 / the edge far from bodies. */
  private static final double EDGES_PER_RADIUS = 3;

  /** How much longer edges get per unit of distance from a body. */
  private static final double GRADING = 0.2;

  private final Vertices vertices;
  private final List<RigidBody> bodies;
  private final double farEdge;
  private final double reach;
  private final Workers workers;
  private double[] push = {};

  public Contact(Vertices vertices, List<RigidBody> bodies, double farEdge, Workers workers) {
    this.vertices = vertices;
    this.bodies = bodies;
    this.farEdge = farEdge;
    this.reach = farEdge / GRADING;
    this.workers = workers;
  }

  /** The edge length on a surface with this radius of curvature. */
  public static double edgeOn(double featureRadius, double farEdge) {
    return 1 / (EDGES_PER_RADIUS / featureRadius + 1 / farEdge);
  }

  /**
   * Puts every vertex that touches a body or has entered one onto its surface.
   *
   * @return how far that moved each vertex, as x, y, z
   */
  public double[] project() {
    push = Capacity.atLeast(push, 3 * vertices.count);
    workers.run(
        vertices.count,
        512,
        (from, to) -> {
          double[] normals = new double[3];
          double[] scratch = new double[3];
          for (int v = from; v < to; v++) {
            double moved = place(v, normals, scratch);
            Triples.set(push, 3 * v, moved * normals[0], moved * normals[1], moved * normals[2]);
          }
        });
    return push;
  }

  /** Lets go of the vertices that the last solve found pulling: liquid does not stick. */
  public void release() {
    for (int v = 0; v < vertices.count; v++) {
      vertices.touching[v] &= !vertices.pulling[v];
      vertices.pulling[v] = false;
    }
  }

  @Override
  public void place(int vertex) {
    place(vertex, new double[3], new double[3]);
  }

  @Override
  public boolean encloses(int vertex) {
    double[] normal = new double[3];
    return bodies.stream()
        .map(RigidBody::solid)
        .filter(solid -> solid.mayBeNear(vertices.position, 3 * vertex, 0))
        .anyMatch(solid -> solid.distance(vertices.position, 3 * vertex, normal) < 0);
  }

  /** Returns how far it moved the vertex along {@code normal}, that of the nearest body. */
  private double place(int v, double[] normal, double[] scratch) {
    double closest = reach;
    double second = Double.POSITIVE_INFINITY;
    double size = farEdge;
    int nearest = Vertices.NONE;
    for (int b = 0; b < bodies.size(); b++) {
      Solid solid = bodies.get(b).solid();
      boolean near = solid.mayBeNear(vertices.position, 3 * v, reach);
      double distance = near ? solid.distance(vertices.position, 3 * v, scratch) : reach;
      if (distance < reach) {
        double edge = edgeOn(solid.featureRadius(vertices.position, 3 * v), farEdge);
        size = Math.min(size, edge + GRADING * Math.max(0, distance));
        second = nearest == Vertices.NONE ? second : Math.min(second, Math.max(closest, distance));
        if (distance < closest) {
          closest = distance;
          nearest = b;
          System.arraycopy(scratch, 0, normal, 0, 3);
        }
      }
    }
    boolean stays = vertices.touching[v] && nearest == vertices.nearest[v] && closest < size / 2;
    vertices.touching[v] = stays || closest < 0;
    vertices.nearest[v] = nearest;
    vertices.size[v] = size;
    vertices.carried[v] = vertices.touching[v] ? 1 : carried(closest, second);
    if (!vertices.touching[v]) {
      return 0;
    }
    vertices.keepOnWalls(v, normal, 0);
    vertices.move(v, -closest, normal, 0);
    return -closest;
  }

  /** 1 near a body, falling to 0 at the end of its reach and halfway to the next body. */
  private double carried(double closest, double second) {
    double byReach = 2 * (1 - closest / reach);
    double byNeighbour = second < reach ? 2 * (second - closest) / (second + closest) : 1;
    return Math.min(1, Math.min(byReach, byNeighbour));
  }
}
