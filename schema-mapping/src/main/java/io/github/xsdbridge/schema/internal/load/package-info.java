/** Finds schema files, without a network, and reads each into XmlSchema's model. */
@NullMarked
package io.github.xsdbridge.schema.internal.load;

import org.jspecify.annotations.NullMarked;
