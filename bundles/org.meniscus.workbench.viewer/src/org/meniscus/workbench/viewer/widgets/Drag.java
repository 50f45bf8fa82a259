package org.meniscus.workbench.viewer.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Tells a drag from a click, and reports each. */
public final class Drag {
  private static final int SLACK = 3;

  private Event last;
  private int button;
  private boolean moved;

  /** One step of a drag, in pixels. */
  public record Step(int dx, int dy, int button, boolean shift) {}

  private Drag() {}

  public static void follow(Control control, Consumer<Step> onStep, Consumer<Event> onClick) {
    Drag drag = new Drag();
    control.addListener(
        SWT.MouseDown,
        event -> {
          control.setFocus();
          drag.last = event;
          drag.button = event.button;
          drag.moved = false;
        });
    control.addListener(SWT.MouseMove, event -> drag.move(event, onStep));
    control.addListener(
        SWT.MouseUp,
        event -> {
          if (drag.last != null && !drag.moved && event.button == 1 && event.count < 2) {
            onClick.accept(event);
          }
          drag.last = null;
        });
  }

  private void move(Event event, Consumer<Step> onStep) {
    if (last != null && (moved || Math.hypot(event.x - last.x, event.y - last.y) > SLACK)) {
      moved = true;
      onStep.accept(
          new Step(event.x - last.x, event.y - last.y, button, (event.stateMask & SWT.SHIFT) != 0));
      last = event;
    }
  }
}
