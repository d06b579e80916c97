<?xml version="1.0" encoding="UTF-8"?>
<!-- The classes are generated, so their mapping cannot be in annotations. -->
<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.2">
  <entity class="example.books.Book" access="FIELD">
    <table name="book"/>
    <attributes>
      <id name="itemId"><column name="item_id"/></id>
      <basic name="name"><column name="title"/></basic>
      <basic name="isbn"/>
      <basic name="price"/>
      <basic name="description"/>
      <basic name="bookCategory">
        <column name="book_category"/>
        <enumerated>STRING</enumerated>
      </basic>
      <embedded name="authors"/>
      <embedded name="promotion"/>
    </attributes>
  </entity>

  <embeddable class="example.books.Book$Authors" access="FIELD">
    <attributes>
      <element-collection name="authorName" fetch="EAGER">
        <order-column name="author_index"/>
        <column name="author_name"/>
        <collection-table name="book_author"><join-column name="item_id"/></collection-table>
      </element-collection>
    </attributes>
  </embeddable>

  <embeddable class="example.books.Book$Promotion" access="FIELD">
    <attributes>
      <basic name="discount"/>
      <basic name="none"><column name="no_promotion"/></basic>
    </attributes>
  </embeddable>
</entity-mappings>
