package org.meniscus.workbench.wizards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.workbench.explorer.Projects;

/** Asks for a template, and where the new scene goes. */
final class NewScenePage extends FormPage {
  private final String firstFolder;
  private org.eclipse.swt.widgets.List templates;
  private Label description;
  private Combo folder;
  private Text name;
  private String suggestion = "";

  NewScenePage(String firstFolder) {
    super("Scene", "An experiment to start from. Everything in it can be changed afterwards.");
    this.firstFolder = firstFolder;
  }

  @Override
  void fill() {
    templates = row("&Template", parent -> new org.eclipse.swt.widgets.List(parent, SWT.BORDER));
    templates.setItems(Stream.of(Template.values()).map(Template::title).toArray(String[]::new));
    templates.select(0);
    description = row("", parent -> new Label(parent, SWT.NONE));
    folder =
        choice(
            "&Project or folder",
            Stream.of(Projects.root().getProjects())
                .filter(IProject::isOpen)
                .map(IProject::getName),
            SWT.DROP_DOWN);
    folder.setText(firstFolder);
    name = row("N&ame", parent -> new Text(parent, SWT.BORDER));
    showTemplate();
    templates.addListener(SWT.Selection, event -> showTemplate());
    folder.addListener(SWT.Modify, event -> validate());
    name.addListener(SWT.Modify, event -> validate());
  }

  Template template() {
    return Template.values()[Math.max(0, templates.getSelectionIndex())];
  }

  IFile file() {
    return Projects.root().getFile(path());
  }

  @Override
  Optional<String> obstacle() {
    if (IPath.fromPortableString(folder.getText().strip()).segmentCount() == 0) {
      return Optional.of("Name a project.");
    }
    if (name.getText().isBlank()) {
      return Optional.of("Name the scene.");
    }
    IWorkspace workspace = Projects.root().getWorkspace();
    for (IStatus status :
        List.of(
            workspace.validateName(name.getText().strip(), IResource.FILE),
            workspace.validatePath(path().toString(), IResource.FILE))) {
      if (!status.isOK()) {
        return Optional.of(status.getMessage());
      }
    }
    if (file().getProject().exists() && !file().getProject().isOpen()) {
      return Optional.of("The project is closed. Open it first.");
    }
    return Optional.of(file().getName() + " exists already.").filter(message -> file().exists());
  }

  private IPath path() {
    return IPath.ROOT
        .append(folder.getText().strip())
        .append(name.getText().strip().replaceFirst("\\.scene$", "") + ".scene");
  }

  /** The name follows the template until the user types one. */
  private void showTemplate() {
    description.setText(template().description());
    if (name.getText().equals(suggestion)) {
      name.setText(template().stem());
      for (int number = 2; path().segmentCount() > 1 && file().exists(); number++) {
        name.setText(template().stem() + number);
      }
      suggestion = name.getText();
    }
  }
}
