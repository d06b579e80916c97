<?xml version="1.0" encoding="UTF-8"?>
<book xmlns="urn:example:books" itemId="NV-0001">
  <name>Pride and Prejudice</name>
  <ISBN>9780141439518</ISBN>
  <price>7.999</price>
  <authors><authorName>Jane Austen</authorName></authors>
  <promotion><None/></promotion>
  <bookCategory>poetry</bookCategory>
  <shelf>4</shelf>
</book>
