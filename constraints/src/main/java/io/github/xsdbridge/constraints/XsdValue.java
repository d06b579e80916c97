package io.github.xsdbridge.constraints;

import io.github.xsdbridge.constraints.internal.validator.XsdValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value is valid for its simple type, in all that no other constraint on it covers: built-in
 * type, enumeration, fixed value, bounds, list and union. Only the library makes this constraint.
 */
@Documented
@Constraint(validatedBy = XsdValidator.ForValue.class)
@Target({
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.ANNOTATION_TYPE,
  ElementType.TYPE_USE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface XsdValue {
  /** The name of the type, or of the nearest base that has one. */
  String type();

  /**
   * The message. The default stands for the library's message for the way in which the rule is
   * broken.
   */
  String message() default "{io.github.xsdbridge.type}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links a constraint from a schema to its compiled rule. Not for applications. */
  String rule();
}
