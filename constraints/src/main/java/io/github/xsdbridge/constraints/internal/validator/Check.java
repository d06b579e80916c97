package io.github.xsdbridge.constraints.internal.validator;

import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** A compiled rule as a validator runs it. */
public interface Check {
  /** Whether the value passes; if not, the violations have been added to the context. */
  boolean isValid(@Nullable Object value, ConstraintValidatorContext context);

  /** Whether null is known to pass. Most values of a typical bean are null. */
  default boolean passesNull() {
    return false;
  }
}
