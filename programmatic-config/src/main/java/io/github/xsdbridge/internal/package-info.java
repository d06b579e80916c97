/** The rules of one builder with the application's choices. Not for applications. */
@NullMarked
package io.github.xsdbridge.internal;

import org.jspecify.annotations.NullMarked;
