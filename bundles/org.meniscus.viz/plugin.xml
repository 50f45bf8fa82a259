<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.meniscus.viz.viewers" name="3D Viewers" schema="schema/viewers.exsd"/>
  <extension point="org.meniscus.viz.viewers">
    <viewer id="opengl" class="org.meniscus.viz.opengl.OpenGlViewer"/>
  </extension>
</plugin>
