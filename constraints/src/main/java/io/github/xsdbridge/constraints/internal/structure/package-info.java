/**
 * The schema components of XSD 1.0 part 1, with every reference resolved. They do not change once a
 * schema is built.
 */
@NullMarked
package io.github.xsdbridge.constraints.internal.structure;

import org.jspecify.annotations.NullMarked;
