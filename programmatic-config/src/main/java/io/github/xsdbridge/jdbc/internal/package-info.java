/** Reads columns from JDBC metadata and checks values against them. Not for applications. */
@NullMarked
package io.github.xsdbridge.jdbc.internal;

import org.jspecify.annotations.NullMarked;
