/**
 * The compiled rules of each pair of class and type, and the walk that applies them to objects.
 * They know no validation engine: its validators, the fast path and the report all use these same
 * objects.
 */
@NullMarked
package io.github.xsdbridge.schema.internal.rule;

import org.jspecify.annotations.NullMarked;
