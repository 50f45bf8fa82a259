package org.meniscus.workbench.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.meniscus.model.io.IoErrors;
import org.meniscus.workbench.explorer.Projects;
import org.meniscus.workbench.launch.RunHandler;
import org.meniscus.workbench.problems.SceneMarkers;
import org.meniscus.workbench.properties.ScenePropertyPage;
import org.meniscus.workbench.scene.Elements;
import org.meniscus.workbench.scene.OpenScene;
import org.meniscus.workbench.ui.Windows;

/** Edits one scene file, as a design and as its source. */
public final class SceneEditor extends MultiPageEditorPart implements IGotoMarker {
  public static final String ID = "org.meniscus.workbench.sceneEditor";
  private static final int DESIGN = 0;
  private static final int SOURCE = 1;
  private static final int DISK_POLL_MILLISECONDS = 700;

  private SceneFile file;
  private OpenScene open;
  private FileFollower follower;
  private SceneActions actions;
  private Banner banner;
  private SourcePage source;
  private DesignPage design;
  private long lastFocused;

  /** Whether the file changed on disk under edits that were not saved. */
  private boolean conflict;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    try {
      SceneFile first = new SceneFile(input);
      if (!first.look()) {
        throw new NoSuchFileException(first.path().toString());
      }
      follower = new FileFollower(this);
      adopt(input, first);
    } catch (IOException e) {
      throw new PartInitException(input.getName() + " cannot be opened: " + IoErrors.reason(e));
    }
    open = new OpenScene(file.text(), this::path);
    actions = new SceneActions(open);
    site.setSelectionProvider(new SharedSelection(open));
  }

  public OpenScene scene() {
    return open;
  }

  public Path path() {
    return file.path();
  }

  /** Orders the editors by their last use. */
  public long lastFocused() {
    return lastFocused;
  }

  /** Returns whether the file now holds what the editor shows. */
  public boolean saveToRun() {
    open.settling().fire();
    if (isDirty()) {
      doSave(new NullProgressMonitor());
    }
    return !isDirty();
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent, open, () -> Windows.execute(getSite(), RunHandler.COMMAND));
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return pages;
  }

  @Override
  protected void createPages() {
    design = new DesignPage(getContainer(), open, actions);
    setPageText(addPage(design.control()), "Design");
    source = new SourcePage(getContainer(), open, this::typed);
    setPageText(addPage(source.control()), "Source");
    actions.activateHistory(getSite());
    open.document().changed().listen(getContainer(), () -> firePropertyChange(PROP_DIRTY));
    open.analysed().listen(getContainer(), () -> follower.publish(open.analysis().faults()));
    setActivePage(open.document().isEditable() ? DESIGN : SOURCE);
    pollDisk();
  }

  @Override
  protected void pageChange(int page) {
    open.settling().fire();
    super.pageChange(page);
    // In the source, the Delete key belongs to the text.
    actions.offerStructure(getSite(), page == DESIGN);
  }

  @Override
  public void setFocus() {
    lastFocused = System.currentTimeMillis();
    (getActivePage() == SOURCE ? source.control() : design.control()).setFocus();
  }

  @Override
  public boolean isDirty() {
    return !(source == null ? open.document().text() : source.text()).equals(file.text());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    open.settling().fire();
    checkDisk();
    if (conflict
        && !MessageDialog.openConfirm(
            getSite().getShell(),
            "Meniscus",
            getPartName() + " was changed by another program. Overwrite those changes?")) {
      monitor.setCanceled(true);
    } else if (!write(file)) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    open.settling().fire();
    SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
    dialog.setOriginalName(getPartName());
    file.resource().ifPresent(dialog::setOriginalFile);
    if (dialog.open() != Window.OK) {
      return;
    }
    IPath chosen = dialog.getResult();
    IFile target = Projects.root().getFile(chosen);
    try {
      IEditorInput input = new FileEditorInput(target);
      SceneFile copy = new SceneFile(input);
      Files.createDirectories(copy.path().getParent());
      if (write(copy)) {
        adopt(input, copy);
        open.reanalyse();
      }
    } catch (IOException e) {
      Windows.complain(target.getName() + " was not saved", e);
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    String path = marker.getAttribute(SceneMarkers.PATH, "");
    if (open.document().isEditable() && !path.isEmpty()) {
      open.select(Elements.atPath(open.document().scene().orElseThrow(), path));
    } else {
      setActivePage(SOURCE);
      source.showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      return type.cast(new SceneOutline(open, actions));
    }
    if (type == IPropertySheetPage.class) {
      return type.cast(new ScenePropertyPage(this, open, actions::activateHistory));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (follower != null) {
      follower.close();
    }
    super.dispose();
  }

  void fileMoved(IFile target) {
    try {
      IEditorInput input = new FileEditorInput(target);
      SceneFile moved = new SceneFile(input);
      moved.look();
      adopt(input, moved);
      open.reanalyse();
    } catch (IOException e) {
      Windows.complain(target.getName() + " cannot be read", e);
    }
  }

  /** Unsaved edits stay open, and saving them makes the file again. */
  void fileDeleted() {
    if (file.text() != null && !isDirty()) {
      getSite().getPage().closeEditor(this, false);
    }
  }

  private void typed() {
    actions.typingBegan();
    firePropertyChange(PROP_DIRTY);
  }

  private void adopt(IEditorInput input, SceneFile next) {
    file = next;
    follower.follow(file.resource());
    setInputWithNotify(input);
    setPartName(input.getName());
    firePropertyChange(PROP_DIRTY);
  }

  private boolean write(SceneFile target) {
    try {
      target.write(open.document().text());
    } catch (IOException | CoreException e) {
      Windows.complain(target.path().getFileName() + " was not saved", e);
      return false;
    }
    setConflict(false);
    firePropertyChange(PROP_DIRTY);
    return true;
  }

  private void pollDisk() {
    if (!getContainer().isDisposed()) {
      checkDisk();
      getContainer().getDisplay().timerExec(DISK_POLL_MILLISECONDS, this::pollDisk);
    }
  }

  private void checkDisk() {
    boolean edited = isDirty();
    try {
      // A file that is gone is on its way somewhere; the workspace will say where.
      if (!Files.exists(file.path()) || !file.look()) {
        return;
      }
    } catch (IOException e) {
      banner.announce("The file cannot be read: " + IoErrors.reason(e) + ".", null);
      return;
    }
    if (edited && isDirty()) {
      setConflict(true);
    } else {
      reload();
    }
    firePropertyChange(PROP_DIRTY);
  }

  /** A step of the history like any other, so it loses nothing. */
  private void reload() {
    open.settling().fire();
    open.document().replaceText("Reload", file.text());
    setConflict(false);
  }

  private void setConflict(boolean exists) {
    conflict = exists;
    banner.announce(
        exists ? "Another program changed the file under your edits." : null, this::reload);
  }
}
