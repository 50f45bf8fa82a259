package org.meniscus.model.plugin;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.meniscus.model.scene.ScenePackage;
import org.meniscus.model.scene.impl.ControllerImpl;
import org.meniscus.model.scene.impl.ForceImpl;
import org.meniscus.model.scene.impl.ShapeImpl;

/** Makes the elements of plug-ins. EMF's own factory cannot extend a generated abstract class. */
final class ElementFactory extends EFactoryImpl {
  /** An empty package for the classes of one namespace. */
  static EPackage newPackage(String namespace, String prefix) {
    EPackage home = EcoreFactory.eINSTANCE.createEPackage();
    home.setName(prefix);
    home.setNsPrefix(prefix);
    home.setNsURI(namespace);
    home.setEFactoryInstance(new ElementFactory());
    return home;
  }

  @Override
  public EObject create(EClass kind) {
    InternalEObject element;
    if (ScenePackage.Literals.SHAPE.isSuperTypeOf(kind)) {
      element = new ShapeImpl() {};
    } else if (ScenePackage.Literals.FORCE.isSuperTypeOf(kind)) {
      element = new ForceImpl() {};
    } else if (ScenePackage.Literals.CONTROLLER.isSuperTypeOf(kind)) {
      element = new ControllerImpl() {};
    } else {
      return super.create(kind);
    }
    element.eSetClass(kind);
    return element;
  }
}
