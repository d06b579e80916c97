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
 * The structure is valid, in all that no other constraint covers: order, optional groups,
 * wildcards, substitution, what a restriction tightens, keys and IDs. Only the library makes this
 * constraint.
 */
@Documented
@Constraint(validatedBy = XsdValidator.ForContent.class)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface XsdContent {
  /** What is checked, as the rule report words it. */
  String value();

  /**
   * The message. The default stands for the library's message for the way in which the rule is
   * broken.
   */
  String message() default "{io.github.xsdbridge.unexpected}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links a constraint from a schema to its compiled rule. Not for applications. */
  String rule();
}
