/**
 * What the stages share: limits, and the link from an annotation to its compiled rule. Not for
 * applications.
 */
@NullMarked
package io.github.xsdbridge.constraints.internal;

import org.jspecify.annotations.NullMarked;
