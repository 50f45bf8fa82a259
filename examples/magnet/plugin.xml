<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.meniscus.model.forces">
    <force namespace="urn:example:magnet:1" prefix="mag" type="Magnet" class="org.example.magnet.MagnetProvider"
        description="A small permanent magnet that magnetises bodies and pulls on them.">
      <attribute name="position" type="vector" dimension="length"
          description="Where the magnet is. It is no solid, and may lie outside the tank."/>
      <attribute name="moment" cgsUnit="emu" siUnit="A m²" above="0" default="100" siDefault="0.1"
          description="Its dipole moment; per unit length in a planar scene. A neodymium magnet has about 1 emu per mm³."/>
      <attribute name="axis" type="vector" optional="true"
          description="The direction of the moment. Up unless given."/>
      <attribute name="susceptibility" atLeast="-1.5" atMost="3" default="3"
          description="A body's magnetisation over the applied field, by the SI definition. A ball of soft iron has 3, a wire across the field 2."/>
      <attribute name="body" type="body" optional="true"
          description="The one body that is magnetic. All are unless given."/>
    </force>
  </extension>
</plugin>
