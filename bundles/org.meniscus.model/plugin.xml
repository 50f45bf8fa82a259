<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.meniscus.model.shapes" name="Shapes" schema="schema/shapes.exsd"/>
  <extension-point id="org.meniscus.model.forces" name="External Forces" schema="schema/forces.exsd"/>
  <extension-point id="org.meniscus.model.controllers" name="Joint Controllers" schema="schema/controllers.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:meniscus:scene:1" class="org.meniscus.model.scene.ScenePackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="scene" class="org.meniscus.model.io.SceneResource$Factory"/>
  </extension>
</plugin>
