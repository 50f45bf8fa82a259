<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="backends" name="Solver Backends" schema="schema/backends.exsd"/>
  <extension point="org.meniscus.solver.backends">
    <backend id="cpu" class="org.meniscus.solver.linear.CpuBackend"/>
  </extension>
</plugin>
