<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <!-- The file lies in the bookstore's jar, in the same folder of the class path. -->
  <uri name="urn:example:common" uri="common.xsd"/>
</catalog>
