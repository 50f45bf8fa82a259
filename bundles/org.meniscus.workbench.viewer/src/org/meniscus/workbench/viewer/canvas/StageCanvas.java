package org.meniscus.workbench.viewer.canvas;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.viz.Camera;
import org.meniscus.viz.Picking;
import org.meniscus.viz.Projection;
import org.meniscus.viz.Quality;
import org.meniscus.viz.Renderer;
import org.meniscus.viz.plot.Palette;
import org.meniscus.viz.stage.Drawing;
import org.meniscus.viz.stage.Stage;
import org.meniscus.viz.stage.Style;
import org.meniscus.workbench.viewer.figure.Ink;
import org.meniscus.workbench.viewer.widgets.Drag;
import org.meniscus.workbench.viewer.widgets.Saving;

/** Shows a stage in 3D. Pictures are made off the window's thread, and only the latest wish is. */
public final class StageCanvas extends Canvas {
  /** A smooth picture that takes longer than this is preceded by a draft. */
  private static final int BRISK_MILLIS = 70;

  /** Roughly the time of a smooth picture over that of a draft. */
  private static final int SMOOTH_COST = 4;

  private static final int REST_MILLIS = 400;
  private static final int SAVED_WIDTH = 2400;

  private final Runnable refine = () -> order(Quality.SMOOTH);
  private Stage stage;
  private Style style = Style.USUAL;
  private Camera camera;
  private String message = "";
  private Studio.Print print;
  private Image image;
  private boolean planar;
  private boolean busy;
  private boolean stale;
  private boolean brisk;

  /** Reports the name of a body that is clicked. */
  public StageCanvas(Composite parent, Consumer<String> onPick) {
    super(parent, SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> request());
    addListener(SWT.Dispose, event -> replaceImage(null));
    addListener(SWT.MouseWheel, this::zoom);
    addListener(SWT.MouseDoubleClick, event -> resetCamera());
    Drag.follow(this, this::drag, click -> pick(click).ifPresent(onPick));
  }

  public void show(Stage next) {
    if (camera == null || planar != next.planar()) {
      planar = next.planar();
      camera = Camera.usual(next.planar());
    }
    if (stage == null) {
      showWords("Drawing…");
    }
    stage = next;
    request();
  }

  /** Shows words in place of a picture. */
  public void say(String words) {
    stage = null;
    showWords(words);
  }

  public Style style() {
    return style;
  }

  public void setStyle(Style next) {
    if (!next.equals(style)) {
      style = next;
      request();
    }
  }

  public void setCamera(Camera next) {
    camera = next;
    request();
  }

  public void resetCamera() {
    if (stage != null) {
      setCamera(Camera.usual(stage.planar()));
    }
  }

  /** What the picture on show was made from, if there is one. */
  public Optional<Drawing> drawing() {
    return Optional.ofNullable(print).map(Studio.Print::drawing);
  }

  /** Saves the view at a size fit for print, with no body highlighted. */
  public void save(Path file) {
    Point size = getSize();
    int height = Math.min(Renderer.LARGEST, SAVED_WIDTH * size.y / size.x);
    Shell shell = getShell();
    Studio.order(
        new Studio.Order(stage, style.selecting(""), camera, SAVED_WIDTH, height, Quality.PRINT),
        print,
        getDisplay(),
        large -> Saving.write(shell, file, Saving.png(large.pixels())),
        reason -> MessageDialog.openError(shell, "Not saved", reason + "."));
  }

  private void drag(Drag.Step step) {
    if (print == null) {
      return;
    }
    double pixels = print.projection().pixelsPerDiagonal();
    setCamera(
        step.button() == 1 && !step.shift()
            ? camera.orbited(-0.4 * step.dx(), 0.4 * step.dy())
            : camera.panned(-step.dx() / pixels, step.dy() / pixels));
  }

  /** Keeps the point under the pointer where it is. */
  private void zoom(Event wheel) {
    if (print == null) {
      return;
    }
    Projection seen = new Projection(print.drawing(), camera, getSize().x, getSize().y);
    Camera zoomed = camera.zoomed(Math.pow(1.06, wheel.count));
    double share = (1 - camera.zoom() / zoomed.zoom()) / seen.pixelsPerDiagonal();
    setCamera(
        zoomed.panned(
            (wheel.x - seen.middle().x()) * share, (seen.middle().y() - wheel.y) * share));
  }

  private Optional<String> pick(Event click) {
    return Optional.ofNullable(print)
        .flatMap(
            shown ->
                Picking.bodyAt(
                    shown.drawing().stage().bodies(), shown.projection(), click.x, click.y));
  }

  private void request() {
    order(brisk ? Quality.SMOOTH : Quality.DRAFT);
  }

  private void order(Quality quality) {
    if (isDisposed() || stage == null || getSize().x < 2 || getSize().y < 2) {
      return;
    }
    getDisplay().timerExec(-1, refine);
    stale = busy;
    if (!busy) {
      busy = true;
      Studio.order(
          new Studio.Order(stage, style, camera, getSize().x, getSize().y, quality),
          print,
          getDisplay(),
          done -> finish(() -> accept(done)),
          reason -> finish(() -> showWords("There is no 3D picture.\n" + reason + ".")));
    }
  }

  private void finish(Runnable outcome) {
    busy = false;
    if (!isDisposed() && stage != null) {
      outcome.run();
      if (stale) {
        request();
      }
    }
  }

  private void accept(Studio.Print done) {
    print = done;
    replaceImage(new Image(getDisplay(), done.pixels()));
    if (done.order().quality() == Quality.DRAFT) {
      brisk = SMOOTH_COST * done.millis() < BRISK_MILLIS;
      getDisplay().timerExec(REST_MILLIS, refine);
    } else {
      brisk = done.millis() < BRISK_MILLIS;
    }
    redraw();
  }

  private void showWords(String words) {
    message = words;
    print = null;
    replaceImage(null);
    redraw();
  }

  private void replaceImage(Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }

  private void paint(GC gc) {
    gc.setBackground(Ink.colour(Palette.PAPER));
    gc.fillRectangle(getClientArea());
    if (image != null) {
      gc.drawImage(image, 0, 0);
      return;
    }
    TextLayout words = new TextLayout(getDisplay());
    words.setText(message);
    words.setAlignment(SWT.CENTER);
    words.setWidth(Math.max(40, getSize().x - 60));
    gc.setForeground(Ink.colour(Palette.INK));
    words.draw(gc, 30, (getSize().y - words.getBounds().height) / 2);
    words.dispose();
  }
}
