package org.meniscus.run.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.meniscus.geometry.MendedMesh;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.model.io.Faults;
import org.meniscus.model.scene.Mesh;
import org.meniscus.run.api.ShapeProvider;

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

  /** Whether a shape that has been compiled is a mesh with holes. */
  boolean isOpen(org.meniscus.model.scene.Shape element) {
    return element instanceof Mesh mesh
        && !meshes.get(SceneElement.locate(mesh.getFile(), sceneFile)).closed();
  }

  /**
   * The solid in its body's frame; empty if a fault was reported instead.
   *
   * @param thickness to give an open mesh, or 0 to refuse one
   */
  Optional<Shape> compile(org.meniscus.model.scene.Shape element, double thickness) {
    return Providers.create(
        new ShapeElement(element, sceneFile, faults, meshes, thickness),
        ShapeProvider.class,
        (provider, values) -> place(provider.create(values), element));
  }

  private Shape place(Shape shape, org.meniscus.model.scene.Shape element) {
    if (shape.planar() != planar) {
      throw new IllegalArgumentException(
          "this shape has no " + (planar ? "planar" : "3D") + " form");
    }
    // A plug-in's own shape should fail here, where that can be reported, if it fails at all.
    shape.massProperties();
    return Shapes.placed(
        shape, Vectors.space(element.getOffset()), Vectors.rotation(element.getRotation()));
  }
}
