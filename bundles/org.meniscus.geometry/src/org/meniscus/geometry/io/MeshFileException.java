package org.meniscus.geometry.io;

import java.io.IOException;

/** A mesh file that cannot be read. The message names the file, the place in it and the cause. */
public final class MeshFileException extends IOException {
  private static final long serialVersionUID = 1;

  MeshFileException(String place, String cause) {
    super(place + ": " + cause);
  }
}
