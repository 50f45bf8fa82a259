package org.meniscus.workbench.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meniscus.workbench.scene.ElementLabels;
import org.meniscus.workbench.scene.Elements;
import org.meniscus.workbench.scene.OpenScene;

/** A scene's elements as a tree that follows its document and shares its selection. */
final class SceneTree implements ITreeContentProvider {
  private final OpenScene open;
  private final TreeViewer viewer;
  private boolean following;

  SceneTree(Composite parent, OpenScene open, SceneActions actions) {
    this.open = open;
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(new ElementLabels(open));
    viewer.setAutoExpandLevel(TreeViewer.ALL_LEVELS);
    viewer.setInput(open);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following
              && event.getStructuredSelection().getFirstElement() instanceof EObject element) {
            open.select(element);
          }
        });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(actions::fillMenu);
    control().setMenu(menu.createContextMenu(control()));
    open.document().changed().listen(control(), () -> follow(this::rebuild));
    open.analysed().listen(control(), () -> follow(viewer::refresh));
    open.selectionChanged().listen(control(), () -> follow(this::reveal));
    follow(this::reveal);
  }

  Control control() {
    return viewer.getControl();
  }

  @Override
  public Object[] getElements(Object input) {
    return open.document().scene().stream().toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    return open.document().items().getChildren(element).toArray();
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof EObject part ? part.eContainer() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return !((EObject) element).eContents().isEmpty();
  }

  /** New elements come expanded; those that the user folded stay so. */
  private void rebuild() {
    List<EObject> fresh =
        open.document().scene().stream()
            .flatMap(Elements::tree)
            .filter(element -> viewer.testFindItem(element) == null)
            .filter(element -> isOpen(element.eContainer()))
            .toList();
    viewer.refresh();
    fresh.forEach(element -> viewer.expandToLevel(element, TreeViewer.ALL_LEVELS));
    reveal();
  }

  private boolean isOpen(EObject parent) {
    return parent == null || viewer.getExpandedState(parent);
  }

  private void reveal() {
    viewer.setSelection(new StructuredSelection(open.selected().stream().toList()), true);
  }

  private void follow(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }
}
