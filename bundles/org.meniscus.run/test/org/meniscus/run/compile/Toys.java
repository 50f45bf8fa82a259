package org.meniscus.run.compile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.run.api.ControllerProvider;
import org.meniscus.run.api.Element;
import org.meniscus.run.api.ForceProvider;
import org.meniscus.run.api.ShapeProvider;
import org.meniscus.solver.api.ExternalForce;
import org.meniscus.solver.api.JointController;
import org.meniscus.solver.api.JointController.Motion;
import org.meniscus.solver.api.JointController.Motor;
import org.meniscus.solver.api.Wrench;

/** The classes of the plug-in in {@code test/plugin}. */
public final class Toys {
  private Toys() {}

  /** Planar only. */
  public static final class Beads implements ShapeProvider {
    @Override
    public Shape create(Element beads) {
      return Shapes.union(
          beads.children("bead").stream()
              .map(
                  bead ->
                      Shapes.placed(
                          Shapes.disc(bead.number("radius")), bead.vector("at"), Rotation.NONE))
              .toList());
    }
  }

  /** The ramp arrives at 0.03 s. */
  public static final class Servo implements ControllerProvider {
    @Override
    public JointController create(Element servo) {
      double goal = servo.number("goal");
      return switch (servo.text("by")) {
        case "ramp" -> (Motion) time -> goal * time / 0.03;
        case "failing" -> (Motion) time -> Math.sqrt(0.015 - time);
        default -> (Motor) (position, speed, world) -> 0.01 * (goal - position);
      };
    }
  }

  /** Pulls along x. */
  public static final class Table implements ForceProvider {
    @Override
    public ExternalForce create(Element table) {
      try {
        double pull = Double.parseDouble(Files.readString(table.file("source")));
        return (body, world) -> Wrench.of(Vec3.X.times(pull));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
