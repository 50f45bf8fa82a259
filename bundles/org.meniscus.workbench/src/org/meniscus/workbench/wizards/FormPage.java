package org.meniscus.workbench.wizards;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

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

  final void validate() {
    Optional<String> obstacle = obstacle();
    setErrorMessage(obstacle.orElse(null));
    setPageComplete(obstacle.isEmpty());
  }
}
