/** Fills a builder from the {@code xsdbridge.*} settings of a framework. */
@NullMarked
package io.github.xsdbridge.internal.settings;

import org.jspecify.annotations.NullMarked;
