package org.meniscus.workbench.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page that is a column of labelled controls. */
abstract class FormPage extends WizardPage {
  private Composite form;

  FormPage(String title, String description) {
    super(title);
    setTitle(title);
    setDescription(description);
  }

  abstract void fill();

  /** What keeps the wizard from finishing, if anything. */
  abstract Optional<String> obstacle();

  @Override
  public final void createControl(Composite parent) {
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 6).applyTo(form);
    setControl(form);
    fill();
    setPageComplete(obstacle().isEmpty());
  }

  /** Adds a row with the control that {@code maker} makes. */
  final <T extends Control> T row(String label, Function<Composite, T> maker) {
    new Label(form, SWT.NONE).setText(label);
    T control = maker.apply(form);
    GridDataFactory.fillDefaults().grab(true, false).hint(380, SWT.DEFAULT).applyTo(control);
    return control;
  }

  final Combo choice(String label, Stream<String> items, int style) {
    Combo combo = row(label, parent -> new Combo(parent, style));
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    return combo;
  }

  final Combo sceneChoice(String label, List<IFile> scenes) {
    return choice(
        label,
        scenes.stream().map(each -> each.getFullPath().makeRelative().toString()),
        SWT.READ_ONLY);
  }

  /** Adds a row with a field for a path, and a button that fills it from a dialog. */
  final Text path(String label, String button, Supplier<Optional<Path>> dialog) {
    Composite chooser = row(label, parent -> new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(chooser);
    Text field = new Text(chooser, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    Button browse = new Button(chooser, SWT.PUSH);
    browse.setText(button);
    browse.addListener(
        SWT.Selection, event -> dialog.get().ifPresent(chosen -> field.setText(chosen.toString())));
    return field;
  }

  /** Empty if the field is blank or holds no path. */
  static Optional<Path> pathIn(Text field) {
    try {
      return Optional.of(field.getText().strip())
          .filter(text -> !text.isEmpty())
          .map(text -> Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  final void validate() {
    Optional<String> obstacle = obstacle();
    setErrorMessage(obstacle.orElse(null));
    setPageComplete(obstacle.isEmpty());
  }
}
