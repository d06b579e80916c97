/**
 * A web shop whose request bodies and service arguments are checked against its schemas. The
 * schemas are named in {@code application.properties}.
 */
@NullMarked
package example.shop;

import org.jspecify.annotations.NullMarked;
