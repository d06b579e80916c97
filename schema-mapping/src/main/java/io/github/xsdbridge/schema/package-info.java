/**
 * Turns schemas and JAXB classes into rules. Applications see only the exception that a set-up
 * fault raises.
 */
@NullMarked
package io.github.xsdbridge.schema;

import org.jspecify.annotations.NullMarked;
