<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.meniscus.model.forces">
    <force namespace="urn:test:wind" prefix="w" type="Wind" class="org.meniscus.workbench.tests.PluginElementTest$Wind" description="Blows on bodies.">
      <attribute name="position" type="vector" dimension="length" description="Where it comes from."/>
      <attribute name="strength" cgsUnit="knots" atLeast="0" default="1" description="How hard it blows."/>
      <attribute name="mood" type="choice" choices="steady gusty" description="How it blows."/>
      <child name="gust" description="A short blow.">
        <attribute name="time" dimension="time" description="When it comes."/>
      </child>
    </force>
  </extension>
</fragment>
