package org.meniscus.workbench.app;

import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.meniscus.workbench.welcome.WelcomePage;

/** Sets up the window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String TEXT_TOOLS = "org.eclipse.ui.edit.text.actionSet.";
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 900;

  private final Runnable refresh;

  /** {@code refresh} finds what other programs did to the workspace while the user was away. */
  WindowAdvisor(IWorkbenchWindowConfigurer configurer, Runnable refresh) {
    super(configurer);
    this.refresh = refresh;
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle(Workspaces.current().getFileName() + " - Meniscus");
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    window.getShell().addListener(SWT.Activate, event -> refresh.run());
    refresh.run();
    for (String tools : List.of("convertLineDelimitersTo", "presentation")) {
      window.getActivePage().hideActionSet(TEXT_TOOLS + tools);
    }
    window.getPartService().addPartListener(new CompanionViews());
    if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      WelcomePage.open(window.getActivePage());
    }
  }
}
