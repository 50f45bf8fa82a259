package org.meniscus.workbench.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells listeners on the window's thread that something changed. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Listens for as long as this signal lives. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Listens until a widget is disposed. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  public void fire() {
    for (Runnable listener : listeners) {
      // An earlier listener may have disposed this one's widget.
      if (listeners.contains(listener)) {
        listener.run();
      }
    }
  }
}
