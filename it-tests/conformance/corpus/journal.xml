<?xml version="1.0" encoding="UTF-8"?>
<journal xmlns="urn:example:journal" xmlns:x="urn:example:extra" xmlns:xs="http://www.w3.org/2001/XMLSchema"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <editor><title>Science</title></editor>
  <source rank="3"><language>nb-NO</language><title>Field notes</title></source>
  <source xsi:type="Desk"><title>Archive</title></source>
  <paragraph anchor="p1" see="t1 p1"><text>See <term>tides</term> on <page>4</page>.</text></paragraph>
  <table anchor="t1"><head>high</head><cell>1.8</cell><cell>INF</cell><head>low</head><cell>0.2</cell></table>
  <errata><issue>2025-11</issue><fix>A decimal point</fix><until>12:00:00</until><issue>2025-12</issue></errata>
  <extras x:tool="press"><copies>500</copies><x:note><copies>2</copies></x:note></extras>
  <memo xsi:type="xs:int">7</memo>
</journal>
