package org.meniscus.workbench.properties;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Free text, entered by Return or by leaving it, and taken back by Escape. */
final class TextInput implements Input {
  private final Text text;

  TextInput(Composite parent, Entry entry) {
    text = new Text(parent, SWT.BORDER | SWT.SINGLE);
    text.addListener(SWT.Modify, event -> entry.typed());
    text.addListener(SWT.DefaultSelection, event -> entry.enter());
    text.addListener(SWT.FocusOut, event -> entry.enter());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            entry.revert();
          }
        });
  }

  @Override
  public Control control() {
    return text;
  }

  @Override
  public String text() {
    return text.getText();
  }

  @Override
  public void show(String value) {
    if (!value.equals(text.getText())) {
      text.setText(value);
      text.setSelection(text.isFocusControl() ? value.length() : 0);
    }
  }

  @Override
  public void hint(String placeholder) {
    text.setMessage(placeholder);
  }
}
