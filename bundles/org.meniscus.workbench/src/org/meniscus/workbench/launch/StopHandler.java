package org.meniscus.workbench.launch;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.meniscus.workbench.ui.Windows;

/** Ends the current run and keeps its frames. */
public final class StopHandler extends AbstractHandler {
  public StopHandler() {
    Launches.changed().listen(this::update);
    update();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Launches.current().ifPresent(Launch::stop);
    return null;
  }

  private void update() {
    boolean active = Launches.current().filter(launch -> launch.phase().isActive()).isPresent();
    if (active != isEnabled()) {
      setBaseEnabled(active);
      Windows.updateToolBars();
    }
  }
}
