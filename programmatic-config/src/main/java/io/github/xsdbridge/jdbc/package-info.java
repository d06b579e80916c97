/**
 * Constraints from the columns of a database, by its JDBC metadata. {@link
 * io.github.xsdbridge.jdbc.JdbcConstraints} reads them once and adds them to the mapping that has
 * the schema's rules.
 */
@NullMarked
package io.github.xsdbridge.jdbc;

import org.jspecify.annotations.NullMarked;
