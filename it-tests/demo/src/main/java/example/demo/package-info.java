/** Shows the library on a bookstore, or on a schema and a document of the user's. */
@NullMarked
package example.demo;

import org.jspecify.annotations.NullMarked;
