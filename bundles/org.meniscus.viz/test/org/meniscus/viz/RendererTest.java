package org.meniscus.viz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.geometry.Vec3;
import org.meniscus.viz.api.Triangles;
import org.meniscus.viz.api.Viewer;
import org.meniscus.viz.opengl.OpenGlViewer;
import org.meniscus.viz.stage.Colouring;
import org.meniscus.viz.stage.Drawing;
import org.meniscus.viz.stage.Stage;
import org.meniscus.viz.stage.Style;

/** Pictures drawn with real OpenGL. */
class RendererTest {
  private static final Renderer RENDERER = new Renderer(new OpenGlViewer());
  private static final Style BARE = Style.USUAL.with(Colouring.PLAIN).with(Style.Layer.AXES, false);

  @AfterAll
  static void closeOpenGl() {
    RENDERER.close();
  }

  private static Color colourAt(Stage stage, Style style, Camera camera, Vec3 point)
      throws ViewerException {
    Drawing drawing = Drawing.of(stage, style);
    Projection projection = new Projection(drawing, camera, 400, 300);
    Vec3 pixel = projection.pixel(point);
    return new Color(
        RENDERER
            .render(drawing, projection, Quality.SMOOTH)
            .getRGB((int) pixel.x(), (int) pixel.y()));
  }

  private static int warmth(Color colour) {
    return colour.getRed() - colour.getBlue();
  }

  @Test
  void aBodyIsWhereTheProjectionSaysAndTheWaterIsBlue() throws ViewerException {
    Camera camera = Camera.usual(false).zoomed(1.2).panned(0.05, 0.02);
    Style style = BARE.selecting("18");
    assertTrue(warmth(colourAt(Stages.squares(18), style, camera, new Vec3(2.4, 1.9, 1.8))) > 100);
    assertTrue(warmth(colourAt(Stages.squares(18), style, camera, new Vec3(3.5, 0.5, 1))) < -50);
  }

  @Test
  void aSunkenBodyShowsThroughTheSurface() throws ViewerException {
    Vec3 middle = new Vec3(2, 1.5, 0.5);
    Camera above = Camera.from(0, 90);
    int water = warmth(colourAt(Stages.squares(), BARE, above, middle));
    int sunken = warmth(colourAt(Stages.squares(5), BARE.selecting("5"), above, middle));
    int dry = warmth(colourAt(Stages.squares(15), BARE.selecting("15"), above, middle));
    assertTrue(water + 30 < sunken && sunken + 30 < dry, water + " " + sunken + " " + dry);
  }

  @Test
  void aShellIsLitAlikeFromBothSides() throws ViewerException {
    Style dry = BARE.with(Style.Layer.SURFACE, false);
    Vec3 middle = new Vec3(2, 1.5, 1);
    int above = colourAt(Stages.squares(10), dry, Camera.from(0, 90), middle).getRed();
    assertTrue(above < 230);
    assertEquals(above, colourAt(Stages.squares(10), dry, Camera.from(0, -90), middle).getRed(), 3);
  }

  @ParameterizedTest
  @CsvSource({"DRAFT,2,2", "SMOOTH,4,5", "PRINT,9,40"})
  void edgesGetMoreShadesWithQuality(Quality quality, int least, int most) throws ViewerException {
    Drawing drawing = Drawing.of(Stages.squares(10), BARE.with(Style.Layer.SURFACE, false));
    BufferedImage image =
        RENDERER
            .viewer()
            .draw(
                new Shot(drawing, new Projection(drawing, Camera.usual(false), 400, 300), quality));
    long shades =
        Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
            .map(argb -> argb >>> 24)
            .distinct()
            .count();
    assertTrue(shades >= least && shades <= most, shades + " shades");
  }

  @Test
  void ourViewerIsAnExtension() throws ViewerException {
    assertEquals(OpenGlViewer.class, Viewers.preferred().getClass());
  }

  @Test
  void anotherViewerDrawsTheSolidsAndIsNamedIfItFails() throws ViewerException {
    Drawing drawing = Drawing.of(Stages.squares(10), BARE);
    Projection view = new Projection(drawing, Camera.usual(false), 400, 300);
    float[] first = drawing.bodies().vertices();
    Vec3 corner = view.pixel(new Vec3(first[0], first[1], first[2]));
    Viewer dots =
        picture -> {
          BufferedImage image =
              new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
          float[] numbers = picture.bodies().vertices();
          for (int at = 0; at < numbers.length; at += Triangles.FLOATS) {
            Vec3 pixel = picture.pixel(new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]));
            image.setRGB((int) pixel.x(), (int) pixel.y(), Color.RED.getRGB());
          }
          return image;
        };
    try (Renderer sound = new Renderer(dots);
        Renderer faulty = new Renderer(picture -> null)) {
      BufferedImage image = sound.render(drawing, view, Quality.DRAFT);
      assertEquals(Color.RED.getRGB(), image.getRGB((int) corner.x(), (int) corner.y()));

      String message =
          assertThrows(ViewerException.class, () -> faulty.render(drawing, view, Quality.DRAFT))
              .getMessage();
      assertTrue(message.contains("RendererTest") && message.contains("drew nothing"), message);
    }
  }

  @Test
  void theNearestBodyIsPicked() {
    Stage stage = Stages.squares(5, 15);
    Drawing drawing = Drawing.of(stage, BARE);
    for (int elevation : new int[] {90, -90}) {
      Projection view = new Projection(drawing, Camera.from(0, elevation), 400, 300);
      Vec3 pixel = view.pixel(new Vec3(2.1, 1.5, 1));
      assertEquals(
          Optional.of(elevation > 0 ? "15" : "5"),
          Picking.bodyAt(stage.bodies(), view, pixel.x(), pixel.y()));
      assertEquals(Optional.empty(), Picking.bodyAt(stage.bodies(), view, 5, 5));
    }
  }
}
