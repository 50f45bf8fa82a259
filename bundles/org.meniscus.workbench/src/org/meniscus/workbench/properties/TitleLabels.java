package org.meniscus.workbench.properties;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.meniscus.workbench.scene.ElementLabels;
import org.meniscus.workbench.ui.Icons;

/** Heads the Properties page with the selected element. */
public final class TitleLabels extends LabelProvider {
  @Override
  public String getText(Object selection) {
    return element(selection).map(ElementLabels::text).orElse("");
  }

  @Override
  public Image getImage(Object selection) {
    return element(selection)
        .map(each -> Icons.image(ElementLabels.icon(each.eClass())))
        .orElse(null);
  }

  private static Optional<EObject> element(Object selection) {
    return selection instanceof IStructuredSelection items
            && items.getFirstElement() instanceof EObject element
        ? Optional.of(element)
        : Optional.empty();
  }
}
