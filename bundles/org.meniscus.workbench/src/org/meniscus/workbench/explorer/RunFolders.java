package org.meniscus.workbench.explorer;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.meniscus.run.folder.Manifest;
import org.meniscus.workbench.ui.Windows;

/** Recognises and opens the folders that runs are recorded in. */
public final class RunFolders {
  public static final String EDITOR = "org.meniscus.workbench.viewer.runEditor";
  static final String MANIFEST = "run.json";

  private RunFolders() {}

  public static boolean isRun(Object resource) {
    return resource instanceof IFolder folder && folder.getFile(MANIFEST).exists();
  }

  /** Whether a resource lies anywhere under a run's folder. */
  public static boolean isInRun(IResource resource) {
    IContainer parent = resource.getParent();
    return parent != null && (isRun(parent) || isInRun(parent));
  }

  /** Shows a run, in the workspace or not, in the run viewer. */
  public static void open(Path folder) {
    try {
      Manifest.read(folder);
      Windows.workspaceFile(folder.resolve(MANIFEST))
          .ifPresent(
              file ->
                  BasicNewResourceWizard.selectAndReveal(
                      file.getParent(), Windows.page().getWorkbenchWindow()));
      IDE.openEditor(Windows.page(), folder.resolve(MANIFEST).toUri(), EDITOR, true);
    } catch (NoSuchFileException e) {
      Windows.complain(
          "No run was opened",
          new IOException(folder + " has no " + MANIFEST + ". Choose the folder of one run."));
    } catch (IOException | PartInitException e) {
      Windows.complain("The run cannot be opened", e);
    }
  }
}
