/** The regular expressions of XSD 1.0 part 2, appendix F. */
@NullMarked
package io.github.xsdbridge.constraints.internal.regex;

import org.jspecify.annotations.NullMarked;
