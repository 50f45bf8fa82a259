package org.meniscus.exchange.urdf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.scene.Liquid;
import org.meniscus.model.scene.Run;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.SceneFactory;
import org.meniscus.model.scene.Tank;

/** A tank of water that suits a robot's size, with the robot just touching the surface. */
final class Basin {
  /** Of water, in metres. */
  private static final double CAPILLARY_LENGTH = 0.0027;

  /** From the robot to the walls, in capillary lengths: its meniscus has died away there. */
  private static final double CLEARANCE = 4;

  /** The grid is made coarser rather than larger than this, so that a first run is quick. */
  private static final double MOST_CELLS = 300_000;

  private static final double DURATION = 0.5;

  private Basin() {}

  static Scene around(RobotBuilder.Robot robot, Conversion conversion) {
    double capillary = CAPILLARY_LENGTH * conversion.metre();
    Vec3 size = robot.bounds().size();
    double margin = Math.max(CLEARANCE * capillary, 0.15 * Math.max(size.x(), size.y()));
    double depth = roundUp(Math.max(3 * capillary, 1.5 * size.z()));
    Vec3 room =
        new Vec3(
            roundUp(size.x() + 2 * margin),
            roundUp(size.y() + 2 * margin),
            roundUp(depth + size.z() + Math.max(capillary, size.z() / 2)));

    SceneFactory make = SceneFactory.eINSTANCE;
    Tank tank = make.createTank();
    tank.setSize(Conversion.vector(room));
    tank.setCellSize(
        roundUp(Math.max(capillary / 3, Math.cbrt(room.x() * room.y() * room.z() / MOST_CELLS))));
    Liquid liquid = make.createLiquid();
    liquid.setDepth(depth);
    Run run = make.createRun();
    run.setDuration(DURATION);
    Vec3 corner = new Vec3((room.x() - size.x()) / 2, (room.y() - size.y()) / 2, depth);
    robot
        .body()
        .setPosition(Conversion.vector(corner.plus(robot.centre()).minus(robot.bounds().min())));

    Scene scene = make.createScene();
    scene.setName(robot.body().getName());
    scene.setUnits(conversion.units());
    scene.setTank(tank);
    scene.setLiquid(liquid);
    scene.getBodies().add(robot.body());
    scene.setRun(run);
    return scene;
  }

  private static double roundUp(double value) {
    return BigDecimal.valueOf(Conversion.tidy(value))
        .round(new MathContext(2, RoundingMode.UP))
        .doubleValue();
  }
}
