package org.meniscus.model.scene.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.Test;
import org.meniscus.model.scene.SceneFactory;
import org.meniscus.model.scene.Tank;

/** The generated providers edit a scene with undo and explain it. */
class ItemProviderTest {
  private final SceneItemProviderAdapterFactory providers = new SceneItemProviderAdapterFactory();
  private final Tank tank = SceneFactory.eINSTANCE.createTank();
  private final IItemPropertyDescriptor cellSize =
      new AdapterFactoryItemDelegator(providers).getPropertyDescriptor(tank, "cellSize");

  @Test
  void undoLeavesAnAttributeUnset() {
    EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
    Resource resource = new ResourceImpl();
    resource.getContents().add(tank);
    domain.getResourceSet().getResources().add(resource);

    cellSize.setPropertyValue(tank, 0.25);
    assertEquals(0.25, tank.getCellSize());
    domain.getCommandStack().undo();
    assertFalse(tank.isSetCellSize());
  }

  @Test
  void helpIsTheDocumentationOfTheModel() {
    assertTrue(cellSize.getDescription(tank).startsWith("The edge of a grid cell."));
  }
}
