package org.meniscus.run.compile;

import java.util.List;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.Vec3;
import org.meniscus.run.api.Element;
import org.meniscus.run.api.ShapeProvider;

/** Our own contributions to the extension point for shapes. */
public final class BuiltInShapes {
  private BuiltInShapes() {}

  /** {@code m:Sphere}. */
  public static final class Sphere implements ShapeProvider {
    @Override
    public Shape create(Element ball) {
      double radius = ball.number("radius");
      return ball.planar() ? Shapes.disc(radius) : Shapes.sphere(radius);
    }
  }

  /** {@code m:Box}. */
  public static final class Box implements ShapeProvider {
    @Override
    public Shape create(Element box) {
      Vec3 size = box.vector("size");
      return box.planar() ? Shapes.rectangle(size.x(), size.z()) : Shapes.box(size);
    }
  }

  /** {@code m:Cylinder}. */
  public static final class Cylinder implements ShapeProvider {
    @Override
    public Shape create(Element rod) {
      double radius = rod.number("radius");
      double length = rod.number("length");
      return rod.planar() ? Shapes.rectangle(2 * radius, length) : Shapes.cylinder(radius, length);
    }
  }

  /** {@code m:Capsule}. */
  public static final class Capsule implements ShapeProvider {
    @Override
    public Shape create(Element rod) {
      double radius = rod.number("radius");
      double length = rod.number("length");
      return rod.planar() ? Shapes.planarCapsule(radius, length) : Shapes.capsule(radius, length);
    }
  }

  /** {@code m:Wire}. */
  public static final class Wire implements ShapeProvider {
    @Override
    public Shape create(Element wire) {
      double radius = wire.number("radius");
      double bend = wire.number("bendRadius");
      List<Vec3> path = wire.path("path");
      return wire.planar()
          ? Shapes.planarWire(radius, path, bend)
          : Shapes.wire(radius, path, bend);
    }
  }

  /** {@code m:Mesh}. It alone depends on its body, which may be a shell. */
  public static final class Mesh implements ShapeProvider {
    @Override
    public Shape create(Element mesh) {
      return ((ShapeElement) mesh).mesh();
    }
  }
}
