/** Declares rules in a Hibernate Validator mapping, and turns their faults into violations. */
@NullMarked
package io.github.xsdbridge.internal.mapping;

import org.jspecify.annotations.NullMarked;
