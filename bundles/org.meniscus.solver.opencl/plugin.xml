<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.meniscus.solver.backends">
    <backend id="opencl" class="org.meniscus.solver.opencl.OpenClBackend"/>
  </extension>
</plugin>
