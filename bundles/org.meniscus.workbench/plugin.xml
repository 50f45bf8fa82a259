<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.meniscus.workbench.perspective" name="Meniscus"
        class="org.meniscus.workbench.app.Perspective"/>
  </extension>
</plugin>
