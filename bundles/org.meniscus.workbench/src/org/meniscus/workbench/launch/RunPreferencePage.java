package org.meniscus.workbench.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.meniscus.run.Backends;
import org.meniscus.run.Engine;
import org.meniscus.solver.backend.BackendException;
import org.meniscus.workbench.ui.Windows;
import org.osgi.service.prefs.BackingStoreException;

/** Chooses the device that solves the workspace's runs. */
public final class RunPreferencePage extends PreferencePage implements IWorkbenchPreferencePage {
  static final String ID = "org.meniscus.workbench.runs";

  private final List<DevicePreference> choices = new ArrayList<>();
  private final List<String> details = new ArrayList<>();
  private Combo combo;
  private Label description;

  @Override
  public void init(IWorkbench workbench) {
    setDescription("The device solves the linear systems; the processor does the rest of a step.");
  }

  @Override
  public boolean performOk() {
    try {
      choices.get(combo.getSelectionIndex()).save();
      return true;
    } catch (BackingStoreException e) {
      Windows.complain("The preference could not be saved", e);
      return false;
    }
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 8).applyTo(page);
    new Label(page, SWT.NONE).setText("D&evice:");
    combo = new Combo(page, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    description = note(page);
    for (String id : Backends.ids()) {
      try {
        List<Engine> engines = Backends.engines(id);
        for (Engine engine : engines) {
          String name = engine.device().name();
          offer(
              DevicePreference.of(engine, engines), name, name + ": " + engine.device().details());
        }
      } catch (BackendException e) {
        note(page).setText(id + " is not available: " + e.getMessage() + ".");
      }
    }
    DevicePreference saved = DevicePreference.load();
    if (!choices.contains(saved)) {
      offer(saved, saved.device(), "This device is gone, and runs will be refused.");
    }
    combo.addListener(SWT.Selection, event -> show(choices.get(combo.getSelectionIndex())));
    show(saved);
    return page;
  }

  @Override
  protected void performDefaults() {
    show(DevicePreference.CPU);
    super.performDefaults();
  }

  private void offer(DevicePreference choice, String name, String about) {
    choices.add(choice);
    details.add(about);
    combo.add(choice.backend() + ": " + name);
  }

  private void show(DevicePreference choice) {
    combo.select(choices.indexOf(choice));
    description.setText(details.get(choices.indexOf(choice)));
    description.requestLayout();
  }

  private static Label note(Composite page) {
    Label label = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(label);
    return label;
  }
}
