<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:meniscus:scene:1" class="org.meniscus.model.scene.ScenePackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="scene" class="org.meniscus.model.io.SceneResource$Factory"/>
  </extension>
</plugin>
