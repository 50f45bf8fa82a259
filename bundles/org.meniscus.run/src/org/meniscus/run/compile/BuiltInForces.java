package org.meniscus.run.compile;

import org.meniscus.run.api.Element;
import org.meniscus.run.api.ForceProvider;
import org.meniscus.solver.api.ExternalForce;
import org.meniscus.solver.api.Wrench;

/** Our own contributions to the extension point for external forces. */
public final class BuiltInForces {
  private BuiltInForces() {}

  /** {@code m:Push}. */
  public static final class Push implements ForceProvider {
    @Override
    public ExternalForce create(Element push) {
      Wrench wrench = Wrench.of(push.vector("force"));
      String target = push.text("body");
      double start = push.number("start");
      double end = push.has("end") ? push.number("end") : Double.POSITIVE_INFINITY;
      if (end <= start) {
        throw push.fault("end", "is not after the start", "Give a later time");
      }
      return (body, world) -> {
        boolean meant = target.isEmpty() || target.equals(body.name());
        return meant && world.time() >= start && world.time() < end ? wrench : Wrench.NONE;
      };
    }
  }
}
