xsdbridge:
  schemas:
    - classpath:xsd/books.xsd
    - classpath:xsd/shelves.xsd
  packages:
    - example.books
    - example.shelves
  catalogs:
    - classpath:xsd/catalog.xml
