/**
 * A Jakarta EE application whose form, REST resource and service all check a book by the same
 * rules: those of {@code books.xsd}, and those that {@link example.webapp.BookRules} adds.
 */
@NullMarked
package example.webapp;

import org.jspecify.annotations.NullMarked;
