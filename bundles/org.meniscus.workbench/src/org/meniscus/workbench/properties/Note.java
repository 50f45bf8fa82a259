package org.meniscus.workbench.properties;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.model.io.Fault;
import org.meniscus.workbench.scene.Analysis;
import org.meniscus.workbench.ui.Palette;

/** Wrapping text across a grid, which takes no room while it is empty. */
final class Note {
  private final Label label;

  Note(Composite parent, int columns) {
    label = new Label(parent, SWT.WRAP);
    label.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_TRANSPARENT));
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, false)
        .hint(ElementSection.TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    show("", Palette.QUIET);
  }

  void show(String text, Color colour) {
    Palette.ink(label, colour);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setVisible(!text.isEmpty());
    ((GridData) label.getLayoutData()).exclude = text.isEmpty();
  }

  void show(List<Fault> faults) {
    show(
        faults.stream()
            .map(fault -> Analysis.advice(fault.problem(), fault.cure()))
            .collect(Collectors.joining("\n")),
        faults.stream().anyMatch(Fault::isError) ? Palette.ERROR : Palette.WARNING);
  }
}
