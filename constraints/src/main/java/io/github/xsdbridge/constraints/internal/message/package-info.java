/** The ways to break a rule, and what their messages need. */
@NullMarked
package io.github.xsdbridge.constraints.internal.message;

import org.jspecify.annotations.NullMarked;
