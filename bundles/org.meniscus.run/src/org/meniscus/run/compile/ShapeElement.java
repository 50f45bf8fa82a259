package org.meniscus.run.compile;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.meniscus.geometry.MendedMesh;
import org.meniscus.geometry.Shape;
import org.meniscus.geometry.Shapes;
import org.meniscus.geometry.TriangleMesh;
import org.meniscus.geometry.io.MeshFileException;
import org.meniscus.geometry.io.MeshFiles;
import org.meniscus.model.io.Faults;

/** The element of a shape, with what it takes to make a solid of a mesh file. */
final class ShapeElement extends SceneElement {
  private static final String FILE = "file";

  private final Map<Path, MendedMesh> meshes;
  private final double thickness;

  /**
   * @param meshes those read so far
   * @param thickness to give an open mesh, or 0 to refuse one
   */
  ShapeElement(
      EObject source,
      Path sceneFile,
      Faults faults,
      Map<Path, MendedMesh> meshes,
      double thickness) {
    super(source, sceneFile, faults);
    this.meshes = meshes;
    this.thickness = thickness;
  }

  Shape mesh() {
    MendedMesh mended = meshes.computeIfAbsent(file(FILE), this::read);
    TriangleMesh scaled = mended.mesh().scaled(number("scale"));
    if (!mended.closed() && thickness == 0) {
      throw fault(
          FILE,
          "the mesh is not closed, so it is no solid: " + mended.opening().orElseThrow(),
          "Close its holes in a mesh editor, or use it as a shell: give the body a"
              + " surfaceDensity in place of its density");
    }
    if (mended.turned() + mended.dropped() > 0) {
      warn(
          FILE,
          "the mesh was mended (triangles turned outwards: %s, dropped as empty: %s)"
              .formatted(mended.turned(), mended.dropped()),
          "Check the body's mass with meniscus check");
    }
    if (!mended.closed()) {
      return Shapes.sheet(scaled, thickness);
    }
    return planar() ? Shapes.section(scaled) : Shapes.mesh(scaled);
  }

  private MendedMesh read(Path file) {
    try {
      return MeshFiles.read(file);
    } catch (MeshFileException e) {
      throw fault(FILE, e.getMessage(), "Give a sound mesh file, relative to the scene");
    }
  }
}
