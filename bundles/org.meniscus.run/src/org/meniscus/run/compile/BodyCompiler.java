package org.meniscus.run.compile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.geometry.Bounds;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.model.check.SceneValidator;
import org.meniscus.model.io.Faults;
import org.meniscus.model.io.Names;
import org.meniscus.model.scene.Body;
import org.meniscus.model.scene.Scene;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Axes;
import org.meniscus.model.value.Dimension;

/** Builds the bodies of a scene and checks where they start. Needs a sound tank size. */
final class BodyCompiler {
  /** A body may touch a wall; this share of the tank's size is put down to rounding. */
  private static final double TOUCHING = 1e-9;

  private final Scene scene;
  private final Faults faults;
  private final ShapeCompiler shapes;
  private final Map<Body, Shape> placed = new LinkedHashMap<>();

  BodyCompiler(Scene scene, Path file, Faults faults) {
    this.scene = scene;
    this.faults = faults;
    shapes = new ShapeCompiler(file, SceneValidator.isPlanar(scene), faults);
  }

  /** The bodies that have no fault. */
  List<org.meniscus.solver.Body> compile() {
    return scene.getBodies().stream().flatMap(body -> compile(body).stream()).toList();
  }

  private Optional<org.meniscus.solver.Body> compile(Body element) {
    List<Shape> parts =
        element.getShapes().stream()
            .filter(faults::isSound)
            .flatMap(shape -> shapes.compile(shape).stream())
            .toList();
    if (!faults.isSound(element)) {
      return Optional.empty();
    }
    org.meniscus.solver.Body body =
        new org.meniscus.solver.Body(
            element.getName(),
            Shapes.union(parts),
            element.getDensity(),
            Vectors.space(element.getPosition()),
            Vectors.rotation(element.getRotation()),
            Vectors.space(element.getVelocity()),
            Vectors.turn(element.getSpin()),
            element.getLocked().indices());
    Vec3 centre = body.shape().massProperties().centre();
    if (!(body.mass() > 0 && Double.isFinite(body.mass() + centre.length()))) {
      faults.error(
          element,
          null,
          "the body is too large or too small to have a mass",
          "Check the exponents of its density and sizes");
      return Optional.empty();
    }
    Vec3 origin = body.position().minus(body.orientation().matrix().times(centre));
    Shape solid = Shapes.placed(body.shape(), origin, body.orientation());
    checkInTank(element, solid.bounds());
    checkInAir(element, solid.bounds());
    checkApart(element, solid);
    return Optional.of(body);
  }

  /** The tank has walls and a floor, but no lid. */
  private void checkInTank(Body element, Bounds bounds) {
    Vec3 size = Vectors.space(scene.getTank().getSize());
    double slack = TOUCHING * size.length();
    for (int axis = 0; axis < 3; axis++) {
      double low = bounds.min().get(axis);
      double high = bounds.max().get(axis);
      if (low < -slack || axis < 2 && high > size.get(axis) + slack) {
        faults.error(
            element,
            null,
            "the body is %s across and reaches out of the tank, to %s = %s"
                .formatted(
                    length(high - low), Axes.NAMES.get(axis), length(low < -slack ? low : high)),
            high - low > size.get(axis)
                ? "Check its units and any mesh's scale, or enlarge the tank"
                : "Move it inwards, or enlarge the tank");
        return;
      }
    }
  }

  private void checkInAir(Body element, Bounds bounds) {
    if (faults.isSound(scene.getLiquid())
        && faults.isSound(element)
        && bounds.max().z() < scene.getLiquid().getDepth()) {
      faults.error(
          element,
          ScenePackage.Literals.BODY__POSITION,
          "this release supports no body that starts wholly under the surface",
          "Raise it until part of it is above the pool's depth of "
              + length(scene.getLiquid().getDepth()));
    }
  }

  private void checkApart(Body element, Shape solid) {
    placed.forEach(
        (earlier, other) -> {
          if (Overlap.between(solid, other)) {
            faults.warning(
                element,
                null,
                "overlaps " + Names.path(earlier, null) + " at the start",
                "Move them apart, or make them shapes of one body");
          }
        });
    placed.put(element, solid);
  }

  private String length(double value) {
    return Dimension.LENGTH.show(value, scene.getUnits());
  }
}
