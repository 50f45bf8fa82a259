<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.meniscus.exchange.exporters" name="Result Exporters" schema="schema/exporters.exsd"/>
  <extension point="org.meniscus.exchange.exporters">
    <exporter id="obj" name="Surface and bodies as OBJ" class="org.meniscus.exchange.formats.ObjExporter"/>
    <exporter id="ply" name="Surface and bodies as PLY" class="org.meniscus.exchange.formats.PlyExporter"/>
    <exporter id="vtk" name="Pressure and velocity fields as VTK" class="org.meniscus.exchange.formats.FieldExporter"/>
  </extension>
</plugin>
