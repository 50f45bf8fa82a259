package org.meniscus.workbench.viewer;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.meniscus.workbench.viewer.playback.Background;

/** Closes the editor of results that are deleted in the workspace, and follows them if moved. */
final class FolderTracker implements IResourceChangeListener, AutoCloseable {
  private final IEditorPart editor;
  private final IWorkbenchPage page;
  private final String id;
  private final Display display;

  FolderTracker(IEditorPart editor) {
    this.editor = editor;
    page = editor.getSite().getPage();
    id = editor.getSite().getId();
    display = editor.getSite().getShell().getDisplay();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (!(editor.getEditorInput() instanceof IFileEditorInput input)) {
      return;
    }
    IResourceDelta delta = event.getDelta().findMember(input.getFile().getFullPath());
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      IPath movedTo = delta.getMovedToPath();
      Background.post(
          display,
          () -> {
            if (page.closeEditor(editor, false) && movedTo != null) {
              reopen(ResourcesPlugin.getWorkspace().getRoot().getFile(movedTo));
            }
          });
    }
  }

  private void reopen(IFile file) {
    try {
      page.openEditor(new FileEditorInput(file), id, false);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public void close() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }
}
