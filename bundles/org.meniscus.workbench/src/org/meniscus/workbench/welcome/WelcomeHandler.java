package org.meniscus.workbench.welcome;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.meniscus.workbench.ui.Windows;

/** Opens the welcome page. */
public final class WelcomeHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    WelcomePage.open(Windows.page());
    return null;
  }
}
