/** The datatypes and facets of XSD 1.0 part 2. */
@NullMarked
package io.github.xsdbridge.constraints.internal.datatype;

import org.jspecify.annotations.NullMarked;
