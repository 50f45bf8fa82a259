package org.meniscus.geometry.io;

/** A position in a mesh file, which gives its errors their place. */
interface Input {
  MeshFileException error(String cause);
}
