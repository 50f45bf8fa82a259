package org.meniscus.workbench.properties;

import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.meniscus.workbench.scene.OpenScene;

/** The tabbed Properties page of one scene editor. It always shows that scene's selection. */
public final class ScenePropertyPage extends TabbedPropertySheetPage {
  private static final String CONTRIBUTOR = "org.meniscus.workbench.properties";

  private final IWorkbenchPart editor;
  private final OpenScene open;
  private final Consumer<IServiceLocator> history;

  /** {@code history} makes Undo and Redo work from the page's site. */
  public ScenePropertyPage(
      IWorkbenchPart editor, OpenScene open, Consumer<IServiceLocator> history) {
    super(() -> CONTRIBUTOR);
    this.editor = editor;
    this.open = open;
    this.history = history;
  }

  OpenScene scene() {
    return open;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    history.accept(getSite());
    // The workbench reports a selection only from the part that has the focus.
    open.selectionChanged().listen(getControl(), this::showSelection);
    open.document().changed().listen(getControl(), () -> labelProviderChanged(null));
    showSelection();
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    showSelection();
  }

  private void showSelection() {
    super.selectionChanged(editor, new StructuredSelection(open.selected().stream().toList()));
  }
}
