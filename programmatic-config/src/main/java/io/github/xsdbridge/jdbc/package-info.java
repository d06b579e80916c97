/** Constraints from the columns of a database, by its JDBC metadata. */
@NullMarked
package io.github.xsdbridge.jdbc;

import org.jspecify.annotations.NullMarked;
