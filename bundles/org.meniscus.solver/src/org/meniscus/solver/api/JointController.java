package org.meniscus.solver.api;

/**
 * Works a joint, by its position or by its effort. The position is an angle in radians or a length.
 * Like an {@link ExternalForce}, a controller must depend on its arguments alone.
 */
public sealed interface JointController {
  /** A motion that the joint follows whatever the load. */
  @FunctionalInterface
  non-sealed interface Motion extends JointController {
    /** The position at a time in seconds. */
    double at(double time);
  }

  /** A motor, which may use feedback. It acts explicitly: the time step must resolve its gains. */
  @FunctionalInterface
  non-sealed interface Motor extends JointController {
    /** The torque or force on the link; its parent feels the opposite. */
    double effort(double position, double speed, World world);
  }
}
