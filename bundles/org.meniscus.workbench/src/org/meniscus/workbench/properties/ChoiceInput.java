package org.meniscus.workbench.properties;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One of a list of words; the default is shown until another is chosen. */
final class ChoiceInput implements Input {
  private final Combo combo;
  private final String usual;
  private String text = "";

  ChoiceInput(Composite parent, List<String> choices, Property property, Entry entry) {
    EAttribute attribute = property.attribute();
    usual =
        attribute.isRequired()
            ? ""
            : EcoreUtil.convertToString(attribute.getEAttributeType(), attribute.getDefaultValue());
    combo = list(parent, choices);
    combo.addListener(
        SWT.Selection,
        event -> {
          text = combo.getText();
          entry.enter();
        });
  }

  /** A list that the wheel leaves alone, since the wheel is for scrolling the form. */
  static Combo list(Composite parent, List<String> items) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  @Override
  public Control control() {
    return combo;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public void show(String value) {
    text = value;
    combo.deselectAll();
    combo.select(combo.indexOf(value.isEmpty() ? usual : value));
  }
}
