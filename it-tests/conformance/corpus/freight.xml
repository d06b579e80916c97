<?xml version="1.0" encoding="UTF-8"?>
<voyage xmlns="urn:example:freight" format="1" season="2026">
  <vessel>Arctic Tern</vessel>
  <callSign>LA4X</callSign>
  <pilot>On request</pilot>
  <call port="NO OSL"><arrival>2026-03-01T06:00:00+01:00</arrival><berth>12</berth><stay>P1DT12H</stay><agent>urn:example:agent</agent></call>
  <call port="DEHAM"><arrival>2026-03-04T18:30:00</arrival></call>
  <container id="c1" bay="1" tier="2"><to>DEHAM</to><weight weighed="2026-02-27">21.5</weight><goods>Timber</goods><goods>Paper</goods></container>
  <container id="c2" above="c1" bay="1" tier="gas"><to>NO OSL</to><weight weighed="2026-02-28">9.25</weight><hazard>gas</hazard><temperatures>-4.5 8</temperatures><seal>AQID</seal></container>
  <container id="c3" bay="2" tier="2"><to>DEHAM</to><weight weighed="2026-01-31">2</weight><empty>true</empty></container>
  <class>feeder</class>
</voyage>
