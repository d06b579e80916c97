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
 * The whole text matches a regular expression in the XSD dialect. Matching takes time linear in the
 * text. Null is valid.
 */
@Documented
@Constraint(validatedBy = XsdValidator.ForPattern.class)
@Target({
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.ANNOTATION_TYPE,
  ElementType.TYPE_USE
})
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(XsdPattern.List.class)
public @interface XsdPattern {
  /** The expression, by XSD 1.0 part 2, appendix F. */
  String regexp();

  /**
   * The message. The default stands for the library's message for the way in which the rule is
   * broken.
   */
  String message() default "{io.github.xsdbridge.pattern}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links a constraint from a schema to its compiled rule. Not for applications. */
  String rule() default "";

  /** Several of these constraints, all of which must hold. */
  @Documented
  @Target({
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.PARAMETER,
    ElementType.ANNOTATION_TYPE,
    ElementType.TYPE_USE
  })
  @Retention(RetentionPolicy.RUNTIME)
  @interface List {
    /** The constraints. */
    XsdPattern[] value();
  }
}
