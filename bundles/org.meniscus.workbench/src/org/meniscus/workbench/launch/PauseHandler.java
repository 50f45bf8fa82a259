package org.meniscus.workbench.launch;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.meniscus.workbench.launch.Launch.Phase;
import org.meniscus.workbench.ui.Windows;

/** Holds the current run between two steps, or lets it go on. */
public final class PauseHandler extends AbstractHandler implements IElementUpdater {
  private static final String COMMAND = "org.meniscus.workbench.pause";

  private boolean paused;

  public PauseHandler() {
    Launches.changed().listen(this::update);
    update();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Launches.current().ifPresent(Launch::pauseOrResume);
    return null;
  }

  // The platform's signature has a raw type.
  @Override
  public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
    element.setChecked(paused);
  }

  private void update() {
    Phase phase = Launches.current().map(Launch::phase).orElse(Phase.FINISHED);
    boolean possible = phase == Phase.RUNNING || phase == Phase.PAUSED;
    if (possible != isEnabled()) {
      setBaseEnabled(possible);
      Windows.updateToolBars();
    }
    if (paused != (phase == Phase.PAUSED)) {
      paused = !paused;
      PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(COMMAND, null);
    }
  }
}
