package org.meniscus.workbench.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meniscus.model.value.Axes;

/** A check box for each axis. */
final class AxesInput implements Input {
  private final Composite row;
  private final List<Button> boxes = new ArrayList<>();

  AxesInput(Composite parent, Entry entry) {
    row = new Composite(parent, SWT.NONE);
    row.setBackground(parent.getBackground());
    row.setLayout(new FillLayout());
    for (String axis : Axes.NAMES) {
      Button box = new Button(row, SWT.CHECK);
      box.setText(axis);
      box.addListener(SWT.Selection, event -> entry.enter());
      boxes.add(box);
    }
  }

  @Override
  public Control control() {
    return row;
  }

  @Override
  public String text() {
    return boxes.stream()
        .filter(Button::getSelection)
        .map(Button::getText)
        .collect(Collectors.joining(" "));
  }

  @Override
  public void show(String text) {
    boxes.forEach(box -> box.setSelection(text.contains(box.getText())));
  }
}
