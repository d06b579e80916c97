/**
 * Resolves references, redefines, groups and facets into schema components. XmlSchema's types stop
 * here.
 */
@NullMarked
package io.github.xsdbridge.schema.internal.resolve;

import org.jspecify.annotations.NullMarked;
