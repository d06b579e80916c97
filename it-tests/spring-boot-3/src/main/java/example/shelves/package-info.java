/** A JAXB class written by hand, for a second schema whose import needs a catalog. */
@NullMarked
package example.shelves;

import org.jspecify.annotations.NullMarked;
