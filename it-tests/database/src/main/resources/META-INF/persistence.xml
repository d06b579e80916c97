<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.2">
  <persistence-unit name="books">
    <mapping-file>META-INF/orm.xml</mapping-file>
    <validation-mode>CALLBACK</validation-mode>
  </persistence-unit>
</persistence>
