package org.meniscus.solver.step;

import org.meniscus.solver.body.RigidBody;
import org.meniscus.solver.membrane.Vertices;

/**
 * The paper's prediction-correction step. Positions are known at whole steps and velocities half a
 * step later, as in the leapfrog scheme.
 */
public final class Step {
  private static final int REMESHING_PASSES = 3;

  private final State state;

  /** Each body's twist at the time of its position: the mean of those before and after a solve. */
  private final double[][] twists;

  private boolean started;

  /** Solves once without moving anything, so that the forces at time 0 are known. */
  public Step(State state) {
    this.state = state;
    twists = state.bodies.stream().map(RigidBody::twist).toArray(double[][]::new);
    double dt = TimeStep.of(state);
    state.coupling.solve(dt, dt);
  }

  public double[] twist(int body) {
    return twists[body];
  }

  public void take(double dt) {
    if (!started) {
      state.coupling.solve(dt, dt / 2);
      state.coupling.accept();
      started = true;
    }
    // 1. Predict positions.
    advancePositions(dt);
    // 2 and 3. Resolve contact; the push gives the contacts' effective velocities.
    double[] push = state.contact.project();
    // 4. First solve: the liquid makes room.
    double[] room = state.setup.numerics().solves() == 2 ? state.coupling.makeRoom(push, dt) : null;
    // 5. Advect the liquid along the corrected flow.
    if (room == null) {
      state.bulk.advect(dt);
    } else {
      state.bulk.advect(dt, room);
      state.contact.project();
    }
    state.volumes.restore(state.measures);
    // 6. Sort vertices into free and contact, and remesh.
    state.contact.release();
    Guards.check(state);
    if (state.remesher.improve(REMESHING_PASSES)) {
      state.measures.reconnect();
    }
    state.measures.update();
    // 7. Apply forces in the three-way solve.
    drain(Math.exp(-state.setup.damping() * dt));
    solveThreeWay(dt);
  }

  private void advancePositions(double dt) {
    state.bodies.forEach(body -> body.advance(dt));
    Vertices vertices = state.mesh.vertices;
    for (int i = 0; i < 3 * vertices.count; i++) {
      vertices.position[i] += dt * vertices.velocity[i];
    }
  }

  private void drain(double kept) {
    if (kept < 1) {
      state.bulk.scale(kept);
      scale(state.mesh.vertices.velocity, 3 * state.mesh.vertices.count, kept);
      state.bodies.forEach(body -> scale(body.velocity(), body.freedoms(), kept));
    }
  }

  private static void scale(double[] values, int count, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
  }

  private void solveThreeWay(double dt) {
    state.coupling.solve(dt, dt);
    for (int b = 0; b < twists.length; b++) {
      twists[b] = state.bodies.get(b).twist();
    }
    state.coupling.accept();
    for (int b = 0; b < twists.length; b++) {
      double[] after = state.bodies.get(b).twist();
      for (int k = 0; k < RigidBody.TWIST; k++) {
        twists[b][k] = (twists[b][k] + after[k]) / 2;
      }
    }
  }
}
