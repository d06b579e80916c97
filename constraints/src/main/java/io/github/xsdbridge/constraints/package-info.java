/**
 * The constraints that express XSD rules, and the groups that select them.
 *
 * <p>The library puts these constraints on JAXB classes. {@link
 * io.github.xsdbridge.constraints.XsdPattern}, {@link io.github.xsdbridge.constraints.XsdLength},
 * {@link io.github.xsdbridge.constraints.XsdDigits}, {@link
 * io.github.xsdbridge.constraints.XsdOccurs} and {@link io.github.xsdbridge.constraints.XsdChoice}
 * can also be written by hand on any bean.
 */
@NullMarked
package io.github.xsdbridge.constraints;

import org.jspecify.annotations.NullMarked;
