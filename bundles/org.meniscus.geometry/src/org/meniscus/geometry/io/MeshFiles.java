package org.meniscus.geometry.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.meniscus.geometry.MendedMesh;
import org.meniscus.geometry.TriangleMesh;

/** Reads STL, OBJ and PLY files. The file name's extension picks the format. */
public final class MeshFiles {
  /** The largest file that is read. */
  public static final long MOST_BYTES = 512L << 20;

  private MeshFiles() {}

  /** Reads and mends a mesh, in the file's units. It need not be closed. */
  public static MendedMesh read(Path file) throws MeshFileException {
    try {
      return readAndMend(file);
    } catch (OutOfMemoryError e) {
      // Only the half-read mesh is lost. A text file does not tell its triangles beforehand.
      throw new MeshFileException(
          file.toString(),
          "the mesh does not fit in the "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB that Java may use; simplify it, or raise -Xmx in MENISCUS_OPTS");
    }
  }

  private static MendedMesh readAndMend(Path file) throws MeshFileException {
    String name = file.toString();
    byte[] bytes = load(file);
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    TriangleMesh raw =
        switch (extension) {
          case "stl" -> StlReader.read(name, bytes);
          case "obj" -> ObjReader.read(new TextInput(name, bytes));
          case "ply" -> PlyReader.read(name, bytes);
          default ->
              throw new MeshFileException(
                  name, "a mesh file's name must end in .stl, .obj or .ply");
        };
    MendedMesh mended = MendedMesh.of(raw);
    if (mended.mesh().triangleCount() == 0) {
      throw new MeshFileException(name, "the file holds no triangle with three distinct corners");
    }
    return mended;
  }

  private static byte[] load(Path file) throws MeshFileException {
    String problem;
    try {
      if (!Files.isRegularFile(file)) {
        problem = Files.exists(file) ? "this is not a file" : "there is no such file";
      } else if (Files.size(file) == 0) {
        problem = "the file is empty";
      } else if (Files.size(file) > MOST_BYTES) {
        problem = "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MiB";
      } else {
        return Files.readAllBytes(file);
      }
    } catch (AccessDeniedException e) {
      problem = "there is no permission to read the file";
    } catch (IOException e) {
      problem = "the file cannot be read: " + e.getMessage();
    }
    throw new MeshFileException(file.toString(), problem);
  }
}
