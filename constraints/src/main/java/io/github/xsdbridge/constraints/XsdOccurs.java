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
 * The number of entries lies in a range. Null counts as none and a single value as one. Null
 * entries count only where JAXB writes them as nil.
 */
@Documented
@Constraint(validatedBy = XsdValidator.ForOccurs.class)
@Target({
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.ANNOTATION_TYPE,
  ElementType.TYPE_USE
})
@Retention(RetentionPolicy.RUNTIME)
public @interface XsdOccurs {
  /** The fewest entries. */
  int min() default 0;

  /** The most entries. */
  int max() default Integer.MAX_VALUE;

  /**
   * The message. The default stands for the library's message for the way in which the rule is
   * broken.
   */
  String message() default "{io.github.xsdbridge.minOccurs}";

  /** The groups that this constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of this constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Links a constraint from a schema to its compiled rule. Not for applications. */
  String rule() default "";
}
