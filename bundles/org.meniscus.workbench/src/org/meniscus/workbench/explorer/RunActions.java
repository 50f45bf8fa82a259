package org.meniscus.workbench.explorer;

import org.eclipse.core.resources.IFolder;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;

/** Makes a double click on a run's folder open the run. */
public final class RunActions extends CommonActionProvider {
  private final Action open =
      new Action("&Open Run") {
        @Override
        public void run() {
          IStructuredSelection selection =
              (IStructuredSelection) getActionSite().getStructuredViewer().getSelection();
          if (selection.getFirstElement() instanceof IFolder folder && RunFolders.isRun(folder)) {
            RunFolders.open(folder.getLocation().toPath());
          }
        }
      };

  @Override
  public void fillActionBars(IActionBars bars) {
    bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open);
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open);
  }
}
