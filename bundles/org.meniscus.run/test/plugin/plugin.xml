<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The plug-in of PluginElementsTest. -->
<plugin>
  <extension point="org.meniscus.model.shapes">
    <shape namespace="urn:test:toys" prefix="toy" type="Beads" class="org.meniscus.run.compile.Toys$Beads" description="Discs in a row.">
      <child name="bead" description="One disc.">
        <attribute name="radius" dimension="length" above="0" default="0.05" siDefault="0.0005" description="Its radius."/>
        <attribute name="at" type="vector" dimension="length" description="Its centre."/>
      </child>
    </shape>
  </extension>
  <extension point="org.meniscus.model.controllers">
    <controller namespace="urn:test:toys" prefix="toy" type="Servo" class="org.meniscus.run.compile.Toys$Servo" description="Heads for a position.">
      <attribute name="goal" dimension="jointPosition" description="The position."/>
      <attribute name="by" type="choice" choices="motor ramp failing" description="How."/>
    </controller>
  </extension>
  <extension point="org.meniscus.model.forces">
    <force namespace="urn:test:toys" prefix="toy" type="Table" class="org.meniscus.run.compile.Toys$Table" description="Reads its pull from a file.">
      <attribute name="source" type="file" description="Holds one number."/>
    </force>
    <force namespace="urn:test:broken" prefix="b" type="Lost" class="no.such.Class" description="Has no class."/>
    <force namespace="urn:test:broken" prefix="b" type="Wrong" class="org.meniscus.run.compile.Toys$Beads" description="Is a shape."/>
    <force namespace="urn:test:broken" prefix="b" type="Slip" class="org.meniscus.run.compile.Toys$Table" description="Has a slip.">
      <attribute name="size" atleast="0" description="A size."/>
    </force>
    <force namespace="urn:test:broken" prefix="b" type="Undeclared" class="org.meniscus.run.compile.Toys$Table" description="Lacks its attribute."/>
    <force namespace="urn:test:broken" prefix="b" type="Twin" class="org.meniscus.run.compile.Toys$Table" description="One."/>
    <force namespace="urn:test:broken" prefix="b" type="Twin" class="org.meniscus.run.compile.Toys$Table" description="The other."/>
  </extension>
</plugin>
