package org.meniscus.run.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.meniscus.geometry.MendedMesh;
import org.meniscus.geometry.Rotation;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.Vec3;
import org.meniscus.geometry.io.MeshFileException;
import org.meniscus.geometry.io.MeshFiles;
import org.meniscus.model.io.Faults;
import org.meniscus.model.scene.Box;
import org.meniscus.model.scene.Capsule;
import org.meniscus.model.scene.Cylinder;
import org.meniscus.model.scene.Mesh;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.scene.Sphere;
import org.meniscus.model.scene.Wire;

/** Builds the solid that a sound shape element describes. */
final class ShapeCompiler {
  private final Path sceneFile;
  private final boolean planar;
  private final Faults faults;

  /** Bodies often share a mesh. */
  private final Map<Path, MendedMesh> meshes = new HashMap<>();

  ShapeCompiler(Path sceneFile, boolean planar, Faults faults) {
    this.sceneFile = sceneFile;
    this.planar = planar;
    this.faults = faults;
  }

  /** Where a mesh's file is. A scene written on Windows may have backslashes. */
  static Path locate(Mesh mesh, Path sceneFile) {
    return sceneFile.resolveSibling(mesh.getFile().replace('\\', '/'));
  }

  /** Whether a shape that has been compiled is a mesh with holes. */
  boolean isOpen(org.meniscus.model.scene.Shape element) {
    return element instanceof Mesh mesh && !meshes.get(locate(mesh, sceneFile)).closed();
  }

  /**
   * The solid in its body's frame; empty if a fault was reported instead.
   *
   * @param thickness to give an open mesh, or 0 to refuse one
   */
  Optional<Shape> compile(org.meniscus.model.scene.Shape element, double thickness) {
    try {
      Optional<Shape> solid =
          element instanceof Mesh mesh ? mesh(mesh, thickness) : Optional.of(primitive(element));
      Vec3 offset = Vectors.space(element.getOffset());
      Rotation rotation = Vectors.rotation(element.getRotation());
      return solid.map(shape -> Shapes.placed(shape, offset, rotation));
    } catch (IllegalArgumentException e) {
      faults.error(element, null, e.getMessage(), "Change the shape");
      return Optional.empty();
    }
  }

  private Shape primitive(org.meniscus.model.scene.Shape element) {
    if (element instanceof Sphere sphere) {
      return planar ? Shapes.disc(sphere.getRadius()) : Shapes.sphere(sphere.getRadius());
    }
    if (element instanceof Box box) {
      Vec3 size = Vectors.space(box.getSize());
      return planar ? Shapes.rectangle(size.x(), size.z()) : Shapes.box(size);
    }
    if (element instanceof Cylinder rod) {
      return planar
          ? Shapes.rectangle(2 * rod.getRadius(), rod.getLength())
          : Shapes.cylinder(rod.getRadius(), rod.getLength());
    }
    if (element instanceof Capsule rod) {
      return planar
          ? Shapes.planarCapsule(rod.getRadius(), rod.getLength())
          : Shapes.capsule(rod.getRadius(), rod.getLength());
    }
    Wire wire = (Wire) element;
    List<Vec3> path = wire.getPath().points().stream().map(Vectors::space).toList();
    return planar
        ? Shapes.planarWire(wire.getRadius(), path, wire.getBendRadius())
        : Shapes.wire(wire.getRadius(), path, wire.getBendRadius());
  }

  private Optional<Shape> mesh(Mesh element, double thickness) {
    EAttribute file = ScenePackage.Literals.MESH__FILE;
    MendedMesh mended;
    try {
      mended = read(locate(element, sceneFile));
    } catch (MeshFileException e) {
      faults.error(element, file, e.getMessage(), "Give a sound mesh file, relative to the scene");
      return Optional.empty();
    }
    if (!mended.closed() && thickness > 0) {
      return Optional.of(Shapes.sheet(mended.mesh().scaled(element.getScale()), thickness));
    }
    if (!mended.closed()) {
      faults.error(
          element,
          file,
          "the mesh is not closed, so it is no solid: " + mended.opening().orElseThrow(),
          "Close its holes in a mesh editor, or use it as a shell: give the body a"
              + " surfaceDensity in place of its density");
      return Optional.empty();
    }
    if (mended.turned() + mended.dropped() > 0) {
      faults.warning(
          element,
          file,
          "the mesh was mended (triangles turned outwards: %s, dropped as empty: %s)"
              .formatted(mended.turned(), mended.dropped()),
          "Check the body's mass with meniscus check");
    }
    TriangleMesh scaled = mended.mesh().scaled(element.getScale());
    return Optional.of(planar ? Shapes.section(scaled) : Shapes.mesh(scaled));
  }

  private MendedMesh read(Path file) throws MeshFileException {
    if (!meshes.containsKey(file)) {
      meshes.put(file, MeshFiles.read(file));
    }
    return meshes.get(file);
  }
}
