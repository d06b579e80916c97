/**
 * Keeps the generated books in a database. One validator knows the rules of books.xsd, of the
 * application and of the tables in books.sql, and Hibernate ORM asks it before it writes.
 */
@NullMarked
package example.database;

import org.jspecify.annotations.NullMarked;
