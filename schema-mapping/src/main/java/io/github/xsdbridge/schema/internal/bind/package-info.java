/** Reads JAXB annotations as JAXB does, to know which XML each object would be written as. */
@NullMarked
package io.github.xsdbridge.schema.internal.bind;

import org.jspecify.annotations.NullMarked;
