/**
 * Answers "no violations" from a direct walk over the objects. Whatever it cannot be sure of, and
 * every fault, goes to Hibernate Validator, so that all violations come from there.
 */
@NullMarked
package io.github.xsdbridge.internal.fast;

import org.jspecify.annotations.NullMarked;
