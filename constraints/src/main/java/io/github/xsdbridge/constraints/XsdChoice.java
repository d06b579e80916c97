package io.github.xsdbridge.constraints;

import io.github.xsdbridge.constraints.internal.validator.XsdValidator;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exactly one of several branches is present. A property is present when it is neither null nor an
 * empty list or array.
 */
@Documented
@Constraint(validatedBy = XsdValidator.ForChoice.class)
@Target({ElementType.TYPE, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(XsdChoice.List.class)
public @interface XsdChoice {
  /**
   * The branches. Each is a property name, or several joined by {@code +}, of which any makes the
   * branch present.
   */
  String[] value();

  /** Whether no branch at all is valid too. */
  boolean optional() default false;

  /**
   * The message. The default stands for the library's message for the way in which the rule is
   * broken.
   */
  String message() default "{io.github.xsdbridge.choiceNone}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links a constraint from a schema to its compiled rule. Not for applications. */
  String rule() default "";

  /** Several of these constraints, all of which must hold. */
  @Documented
  @Target({ElementType.TYPE, ElementType.ANNOTATION_TYPE})
  @Retention(RetentionPolicy.RUNTIME)
  @interface List {
    /** The constraints. */
    XsdChoice[] value();
  }
}
