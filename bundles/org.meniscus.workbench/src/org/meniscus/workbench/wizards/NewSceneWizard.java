package org.meniscus.workbench.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.meniscus.workbench.explorer.Projects;
import org.meniscus.workbench.ui.Windows;

/** Makes a scene from a template and opens it. */
public final class NewSceneWizard extends Wizard implements INewWizard {
  private NewScenePage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Scene");
    page = new NewScenePage(folderOf(selection));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file();
    try {
      if (!file.getProject().exists()) {
        Projects.create(file.getProject().getName());
      }
      Files.createDirectories(file.getLocation().toPath().getParent());
      Files.write(
          file.getLocation().toPath(), page.template().content(), StandardOpenOption.CREATE_NEW);
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      Projects.open(file);
      return true;
    } catch (CoreException | IOException e) {
      page.setErrorMessage("The scene cannot be made: " + Windows.reason(e));
      return false;
    }
  }

  /** The selected folder, or the first project, or one that is yet to be made. */
  private static String folderOf(IStructuredSelection selection) {
    IResource chosen = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (chosen != null && chosen.isAccessible()) {
      IContainer folder = chosen instanceof IContainer container ? container : chosen.getParent();
      boolean amongRuns = folder.getProjectRelativePath().toString().matches("runs(/.*)?");
      return (amongRuns ? folder.getProject() : folder).getFullPath().makeRelative().toString();
    }
    return Stream.of(Projects.root().getProjects())
        .filter(IProject::isOpen)
        .map(IProject::getName)
        .findFirst()
        .orElse(Projects.freeName("Experiments"));
  }
}
