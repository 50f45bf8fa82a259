<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The attributes of these types are in scene.ecore. -->
  <extension point="org.meniscus.model.shapes">
    <shape namespace="urn:meniscus:scene:1" type="Sphere" class="org.meniscus.run.compile.BuiltInShapes$Sphere"/>
    <shape namespace="urn:meniscus:scene:1" type="Box" class="org.meniscus.run.compile.BuiltInShapes$Box"/>
    <shape namespace="urn:meniscus:scene:1" type="Cylinder" class="org.meniscus.run.compile.BuiltInShapes$Cylinder"/>
    <shape namespace="urn:meniscus:scene:1" type="Capsule" class="org.meniscus.run.compile.BuiltInShapes$Capsule"/>
    <shape namespace="urn:meniscus:scene:1" type="Wire" class="org.meniscus.run.compile.BuiltInShapes$Wire"/>
    <shape namespace="urn:meniscus:scene:1" type="Mesh" class="org.meniscus.run.compile.BuiltInShapes$Mesh"/>
  </extension>
  <extension point="org.meniscus.model.forces">
    <force namespace="urn:meniscus:scene:1" type="Push" class="org.meniscus.run.compile.BuiltInForces$Push"/>
  </extension>
  <extension point="org.meniscus.model.controllers">
    <controller namespace="urn:meniscus:scene:1" type="Gait" class="org.meniscus.run.compile.BuiltInControllers$Gait"/>
    <controller namespace="urn:meniscus:scene:1" type="Keyframes" class="org.meniscus.run.compile.BuiltInControllers$Keyframes"/>
  </extension>
</plugin>
