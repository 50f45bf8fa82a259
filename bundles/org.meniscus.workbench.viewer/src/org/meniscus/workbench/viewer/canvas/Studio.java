package org.meniscus.workbench.viewer.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.meniscus.run.Failures;
import org.meniscus.viz.Camera;
import org.meniscus.viz.Projection;
import org.meniscus.viz.Quality;
import org.meniscus.viz.Renderer;
import org.meniscus.viz.ViewerException;
import org.meniscus.viz.Viewers;
import org.meniscus.viz.stage.Drawing;
import org.meniscus.viz.stage.Stage;
import org.meniscus.viz.stage.Style;
import org.meniscus.workbench.viewer.playback.Background;

/** Renders for every 3D canvas on one thread, with one OpenGL context. */
final class Studio {
  private static final Executor THREAD = Background.thread("3D renderer");
  private static final int CLOSING_SECONDS = 2;

  static {
    Display.getCurrent().disposeExec(Studio::close);
  }

  private static Renderer renderer;

  private Studio() {}

  /** What to draw. */
  record Order(Stage stage, Style style, Camera camera, int width, int height, Quality quality) {}

  /** A finished picture. */
  record Print(
      Order order, Drawing drawing, Projection projection, ImageData pixels, long millis) {}

  /** Reuses the triangles of an earlier print, which may be null, if only the camera has moved. */
  static void order(
      Order order,
      Print earlier,
      Display display,
      Consumer<Print> onPrint,
      Consumer<String> onFailure) {
    THREAD.execute(
        () -> {
          try {
            Print print = render(order, earlier);
            Background.post(display, () -> onPrint.accept(print));
          } catch (ViewerException e) {
            Background.post(display, () -> onFailure.accept(e.getMessage()));
          } catch (RuntimeException | OutOfMemoryError e) {
            Background.post(display, () -> onFailure.accept(Failures.describe(e)));
          }
        });
  }

  /** JOGL complains about a context that is open at exit. A stuck driver must not hold that up. */
  private static void close() {
    CompletableFuture.runAsync(
            () -> Optional.ofNullable(renderer).ifPresent(Renderer::close), THREAD)
        .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  private static Print render(Order order, Print earlier) throws ViewerException {
    if (renderer == null) {
      renderer = new Renderer(Viewers.preferred());
    }
    long start = System.nanoTime();
    boolean same =
        earlier != null
            && earlier.order().stage() == order.stage()
            && earlier.order().style().equals(order.style());
    Drawing drawing = same ? earlier.drawing() : Drawing.of(order.stage(), order.style());
    Projection projection = new Projection(drawing, order.camera(), order.width(), order.height());
    ImageData pixels = forSwt(renderer.render(drawing, projection, order.quality()));
    return new Print(order, drawing, projection, pixels, (System.nanoTime() - start) / 1_000_000);
  }

  private static ImageData forSwt(BufferedImage image) {
    int[] words = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    bytes.asIntBuffer().put(words);
    return new ImageData(
        image.getWidth(),
        image.getHeight(),
        32,
        new PaletteData(0xff0000, 0xff00, 0xff),
        4,
        bytes.array());
  }
}
