package org.meniscus.workbench.editor;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.meniscus.workbench.scene.OpenScene;

/** The scene's tree in the Outline view, where it is also at hand beside the source. */
final class SceneOutline extends Page implements IContentOutlinePage {
  private final OpenScene open;
  private final SceneActions actions;
  private final ISelectionProvider selection;
  private SceneTree tree;

  SceneOutline(OpenScene open, SceneActions actions) {
    this.open = open;
    this.actions = actions;
    selection = new SharedSelection(open);
  }

  @Override
  public void createControl(Composite parent) {
    tree = new SceneTree(parent, open, actions);
    actions.activateHistory(getSite());
    actions.offerStructure(getSite(), true);
  }

  @Override
  public Control getControl() {
    return tree == null ? null : tree.control();
  }

  @Override
  public void setFocus() {
    tree.control().setFocus();
  }

  @Override
  public ISelection getSelection() {
    return selection.getSelection();
  }

  @Override
  public void setSelection(ISelection chosen) {
    selection.setSelection(chosen);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selection.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selection.removeSelectionChangedListener(listener);
  }
}
