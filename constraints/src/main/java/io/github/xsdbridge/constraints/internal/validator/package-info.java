/**
 * The validators of the constraints. Each runs a rule from a schema, or one made from the
 * annotation's attributes.
 */
@NullMarked
package io.github.xsdbridge.constraints.internal.validator;

import org.jspecify.annotations.NullMarked;
