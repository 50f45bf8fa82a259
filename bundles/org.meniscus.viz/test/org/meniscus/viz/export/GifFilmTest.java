package org.meniscus.viz.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The animation's colours, and what a failure leaves. */
class GifFilmTest {
  @TempDir Path folder;

  private static BufferedImage gradient() {
    BufferedImage picture = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 64 * 64; i++) {
      picture.setRGB(i % 64, i / 64, new Color(i % 64, 100, 2 * (i / 64)).getRGB());
    }
    return picture;
  }

  @Test
  void coloursStayClose() throws IOException {
    BufferedImage picture = gradient();
    try (Film film = new GifFilm(folder.resolve("a.gif"), 20)) {
      film.add(0, picture);
      film.finish();
    }
    BufferedImage read = ImageIO.read(folder.resolve("a.gif").toFile());
    for (int i = 0; i < 64 * 64; i++) {
      Color colour = new Color(read.getRGB(i % 64, i / 64));
      assertEquals(i % 64, colour.getRed(), 5);
      assertEquals(2 * (i / 64), colour.getBlue(), 5);
    }
  }

  @Test
  void anUnfinishedFilmLeavesTheEarlierOne() throws IOException {
    Path file = Files.writeString(folder.resolve("a.gif"), "earlier");
    try (Film film = new GifFilm(file, 20)) {
      film.add(0, gradient());
    }
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"a.gif"}, folder.toFile().list());
  }
}
