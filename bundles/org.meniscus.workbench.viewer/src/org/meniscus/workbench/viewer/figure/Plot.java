package org.meniscus.workbench.viewer.figure;

import java.util.function.DoubleConsumer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.meniscus.viz.plot.Palette;
import org.meniscus.viz.plot.Range;
import org.meniscus.viz.plot.Tick;
import org.meniscus.workbench.viewer.widgets.Drag;

/** A figure with two scaled axes, which the wheel zooms, a drag pans and a double click resets. */
public abstract class Plot extends Paper {
  private static final double CLOSEST = 2000;

  private Mapping mapping;
  private boolean zoomed;

  /** The view of everything, within the pixels that are free. */
  protected abstract Mapping fit(Rectangle area);

  /** A zoomed view, after the figure may have changed its size. */
  protected Mapping refit(Mapping before, Rectangle area) {
    return new Mapping(before.across(), before.upright(), area);
  }

  protected abstract String acrossTitle();

  protected abstract String uprightTitle();

  /** The width that {@link #drawKey} needs at the right. */
  protected abstract int keyWidth(Ink ink);

  /** Draws within the axes. */
  protected abstract void drawData(Ink ink, Mapping view);

  protected abstract void drawKey(Ink ink, Mapping view);

  /** Reports a click as a value on the first axis. */
  public Canvas mount(Composite parent, DoubleConsumer onClick) {
    Canvas canvas = mount(parent);
    canvas.addListener(SWT.MouseWheel, this::zoom);
    canvas.addListener(SWT.MouseDoubleClick, event -> resetZoom());
    Drag.follow(
        canvas,
        this::pan,
        click -> {
          if (mapping != null && mapping.area().contains(click.x, click.y)) {
            onClick.accept(mapping.acrossAt(click.x));
          }
        });
    return canvas;
  }

  public void resetZoom() {
    zoomed = false;
    repaint();
  }

  /** Whether Shift and Ctrl may zoom one axis alone. */
  protected boolean stretches() {
    return true;
  }

  private void zoom(Event wheel) {
    if (mapping == null) {
      return;
    }
    Mapping whole = fit(mapping.area());
    double factor = Math.pow(1.06, -wheel.count);
    int keys = stretches() ? wheel.stateMask : 0;
    Range across =
        mapping.across().scaled((keys & SWT.CTRL) == 0 ? factor : 1, mapping.acrossAt(wheel.x));
    Range upright =
        mapping.upright().scaled((keys & SWT.SHIFT) == 0 ? factor : 1, mapping.uprightAt(wheel.y));
    if (factor > 1
        && across.span() >= whole.across().span()
        && upright.span() >= whole.upright().span()) {
      resetZoom();
    } else if (factor > 1
        || across.span() * CLOSEST > whole.across().span()
            && upright.span() * CLOSEST > whole.upright().span()) {
      look(across, upright);
    }
  }

  private void pan(Drag.Step step) {
    if (mapping != null) {
      look(
          mapping.across().moved(mapping.acrossAt(0) - mapping.acrossAt(step.dx())),
          mapping.upright().moved(mapping.uprightAt(0) - mapping.uprightAt(step.dy())));
    }
  }

  private void look(Range across, Range upright) {
    mapping = new Mapping(across, upright, mapping.area());
    zoomed = true;
    repaint();
  }

  @Override
  protected final void draw(Ink ink) {
    int line = ink.lineHeight();
    int left = ink.width("-0.00000") + 10;
    Rectangle area =
        new Rectangle(
            left,
            line + 10,
            getBounds().width - left - keyWidth(ink) - 14,
            getBounds().height - 3 * line - 18);
    if (area.width < 20 || area.height < 20) {
      return;
    }
    mapping = zoomed ? refit(mapping, area) : fit(area);
    drawAxes(ink, mapping.area());
    ink.graphics().pushState();
    ink.graphics().clipRect(mapping.area());
    drawData(ink, mapping);
    ink.graphics().popState();
    ink.graphics().setForegroundColor(Ink.colour(Palette.FRAME));
    ink.graphics().setLineWidth(1);
    ink.graphics().drawRectangle(mapping.area());
    drawKey(ink, mapping);
  }

  private void drawAxes(Ink ink, Rectangle area) {
    int line = ink.lineHeight();
    for (Tick tick : Tick.across(mapping.across(), area.width / 80.0)) {
      float x = mapping.x(tick.value());
      ink.rule(x, area.y, x, area.bottom() + 3, Palette.GRID);
      ink.text(tick.label(), x, area.bottom() + 4 + line / 2.0, 0.5, Palette.INK);
    }
    for (Tick tick : Tick.across(mapping.upright(), area.height / 34.0)) {
      float y = mapping.y(tick.value());
      ink.rule(area.x - 3, y, area.right(), y, Palette.GRID);
      ink.text(tick.label(), area.x - 6, y, 1, Palette.INK);
    }
    ink.text(acrossTitle(), area.getCenter().x, area.bottom() + 4 + 1.5 * line, 0.5, Palette.INK);
    ink.text(uprightTitle(), Math.max(4, area.x - 40), area.y - 6 - line / 2.0, 0, Palette.INK);
  }
}
