package org.meniscus.workbench.wizards;

import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;

/** Asks for a template, and where the new scene goes. */
final class NewScenePage extends ScenePlacePage {
  private org.eclipse.swt.widgets.List templates;
  private Label description;

  NewScenePage(IStructuredSelection selection) {
    super(
        "Scene",
        "An experiment to start from. Everything in it can be changed afterwards.",
        selection);
  }

  @Override
  void fill() {
    templates = row("&Template", parent -> new org.eclipse.swt.widgets.List(parent, SWT.BORDER));
    templates.setItems(Stream.of(Template.values()).map(Template::title).toArray(String[]::new));
    templates.select(0);
    description = row("", parent -> new Label(parent, SWT.NONE));
    description.setText(template().description());
    fillPlace(template().stem());
    templates.addListener(
        SWT.Selection,
        event -> {
          description.setText(template().description());
          suggest(template().stem());
        });
  }

  Template template() {
    return Template.values()[Math.max(0, templates.getSelectionIndex())];
  }
}
