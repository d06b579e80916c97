<?xml version="1.0" encoding="UTF-8"?>
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.1">
  <entity class="example.books.Book" access="FIELD">
    <attributes>
      <id name="itemId"/>
      <transient name="authors"/>
      <transient name="promotion"/>
    </attributes>
  </entity>
</entity-mappings>
