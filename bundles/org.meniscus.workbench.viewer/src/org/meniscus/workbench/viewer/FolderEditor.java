package org.meniscus.workbench.viewer;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** Shows the folder that its input file lies in. Results are never changed, so it saves nothing. */
public abstract class FolderEditor extends EditorPart {
  private Path folder;
  private FolderTracker tracker;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput file)
        || file.getURI() == null
        || !"file".equals(file.getURI().getScheme())) {
      throw new PartInitException(input.getName() + " is not a file on this computer.");
    }
    setSite(site);
    setInput(input);
    folder = Path.of(file.getURI()).getParent();
    setPartName(String.valueOf(folder.getFileName()));
    tracker = new FolderTracker(this);
  }

  public final Path folder() {
    return folder;
  }

  @Override
  public void dispose() {
    if (tracker != null) {
      tracker.close();
    }
    super.dispose();
  }

  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // There is never a change.
  }

  @Override
  public final void doSaveAs() {
    // There is never a change.
  }
}
