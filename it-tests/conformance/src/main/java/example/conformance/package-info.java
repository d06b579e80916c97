/**
 * Changes JAXB objects at random, and compares each verdict with that of the JDK's validator on the
 * marshalled XML.
 */
@NullMarked
package example.conformance;

import org.jspecify.annotations.NullMarked;
