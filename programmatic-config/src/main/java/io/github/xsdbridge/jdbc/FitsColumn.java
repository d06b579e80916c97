package io.github.xsdbridge.jdbc;

import io.github.xsdbridge.jdbc.internal.FitsColumnValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value fits its database column without being refused, cut or rounded. Only {@link
 * JdbcConstraints} makes this constraint.
 */
@Documented
@Constraint(validatedBy = FitsColumnValidator.class)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface FitsColumn {
  /** The table and column, as {@code book.price}. */
  String value();

  /**
   * The message. The default stands for the library's message for the way in which the value does
   * not fit.
   */
  String message() default "{io.github.xsdbridge.type}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links the constraint to its compiled rule. Not for applications. */
  String rule();
}
