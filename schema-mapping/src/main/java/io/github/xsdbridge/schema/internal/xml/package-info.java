/**
 * The one place that parses XML, for schemas, catalogs and documents alike. It loads nothing
 * external.
 */
@NullMarked
package io.github.xsdbridge.schema.internal.xml;

import org.jspecify.annotations.NullMarked;
