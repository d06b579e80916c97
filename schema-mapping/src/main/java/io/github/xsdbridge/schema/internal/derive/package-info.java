/**
 * Decides which rules a class has by itself, and on which of its members they sit as constraints.
 */
@NullMarked
package io.github.xsdbridge.schema.internal.derive;

import org.jspecify.annotations.NullMarked;
