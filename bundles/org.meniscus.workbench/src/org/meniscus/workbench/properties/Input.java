package org.meniscus.workbench.properties;

import java.util.List;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.value.Axes;

/** The control in which a value is entered, always as the text that the file would hold. */
interface Input {
  Control control();

  String text();

  void show(String text);

  /** Says what an empty input stands for. */
  default void hint(String placeholder) {}

  /** The input that suits an attribute's type. */
  static Input create(Composite parent, Property property, Entry entry) {
    EDataType type = property.attribute().getEAttributeType();
    if (type instanceof EEnum choices) {
      List<String> literals =
          choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
      return new ChoiceInput(parent, literals, property, entry);
    }
    if (type.getInstanceClass() == boolean.class) {
      return new ChoiceInput(parent, List.of("false", "true"), property, entry);
    }
    if (type.getInstanceClass() == Axes.class) {
      return new AxesInput(parent, entry);
    }
    if (property.attribute() == ScenePackage.Literals.MESH__FILE) {
      return new FileInput(parent, property.open(), entry);
    }
    return new TextInput(parent, entry);
  }
}
