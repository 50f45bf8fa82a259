package org.meniscus.solver.api;

/**
 * A force on bodies besides those of gravity, the liquid and contact.
 *
 * <p>It is asked once a step for each body, and acts explicitly: the time step must resolve it. The
 * velocities that it sees are half a step older than the positions. It must depend on its arguments
 * alone, since a time may be asked for twice and a run may be resumed in another process.
 */
@FunctionalInterface
public interface ExternalForce {
  /** The load on one body. In a planar scene, what would leave the plane is dropped. */
  Wrench on(BodyView body, World world);
}
