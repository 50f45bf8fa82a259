package org.meniscus.workbench.editor;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.meniscus.workbench.scene.OpenScene;

/** A scene's selection in the form that the workbench expects. */
final class SharedSelection implements ISelectionProvider {
  private final OpenScene open;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

  SharedSelection(OpenScene open) {
    this.open = open;
    open.selectionChanged()
        .listen(
            () ->
                listeners.forEach(
                    each ->
                        each.selectionChanged(new SelectionChangedEvent(this, getSelection()))));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(open.selected().stream().toList());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items
        && items.getFirstElement() instanceof EObject element) {
      open.select(element);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
