/** The entry point, {@link io.github.xsdbridge.XsdConstraints}, and the report of its rules. */
@NullMarked
package io.github.xsdbridge;

import org.jspecify.annotations.NullMarked;
