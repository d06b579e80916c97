/**
 * Matches a sequence of symbols against a regular expression in time linear in the sequence.
 * Patterns (over characters) and content models (over element names) both use it.
 */
@NullMarked
package io.github.xsdbridge.constraints.internal.automaton;

import org.jspecify.annotations.NullMarked;
