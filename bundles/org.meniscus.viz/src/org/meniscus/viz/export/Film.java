package org.meniscus.viz.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;

/** Takes pictures in order and writes them to the disk. */
public interface Film extends Closeable {
  void add(int frame, BufferedImage picture) throws IOException;

  /** Completes the output. What is closed without this leaves no half-written file. */
  default void finish() throws IOException {}

  @Override
  default void close() throws IOException {}

  /** A PNG file for each frame. */
  static Film stills(IntFunction<Path> files) {
    return (frame, picture) -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ImageIO.write(picture, "png", bytes);
      try (Draft draft = new Draft(files.apply(frame))) {
        Files.write(draft.path(), bytes.toByteArray());
        draft.keep();
      }
    };
  }
}
