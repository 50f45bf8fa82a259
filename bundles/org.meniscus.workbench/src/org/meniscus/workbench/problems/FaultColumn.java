package org.meniscus.workbench.problems;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** A fault's severity and text, wide enough that the cure at its end can be read. */
public final class FaultColumn extends MarkerField {
  private static final int WIDTH = 550;

  @Override
  public String getValue(MarkerItem item) {
    return item.getAttributeValue(IMarker.MESSAGE, "");
  }

  @Override
  public int getDefaultColumnWidth(Control control) {
    return WIDTH;
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    int severity = ((MarkerItem) cell.getElement()).getAttributeValue(IMarker.SEVERITY, 0);
    cell.setImage(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(
                severity == IMarker.SEVERITY_ERROR
                    ? ISharedImages.IMG_OBJS_ERROR_TSK
                    : ISharedImages.IMG_OBJS_WARN_TSK));
  }
}
