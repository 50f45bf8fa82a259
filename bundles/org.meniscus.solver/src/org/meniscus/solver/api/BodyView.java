package org.meniscus.solver.api;

import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Vec3;

/**
 * A body or a link at one time, in world axes.
 *
 * @noimplement Later releases may add methods.
 */
public interface BodyView {
  /** As in the results: {@code ball}, or {@code robot/leg} for a link. */
  String name();

  /** In the body's own frame, in which the centre of mass need not be the origin. */
  Shape shape();

  double mass();

  /** Of the centre of mass. */
  Vec3 position();

  /** Turns the body's own axes into the world's. */
  Rotation orientation();

  /** Of the centre of mass. */
  Vec3 velocity();

  /** In rad/s. */
  Vec3 spin();
}
