<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.meniscus.feature"><category name="meniscus"/></feature>
  <category-def name="meniscus" label="Meniscus"/>
</site>
