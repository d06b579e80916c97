package io.github.xsdbridge.constraints.internal.message;

import jakarta.validation.ConstraintValidatorContext;

/**
 * Hands text to a message. Jakarta Validation has no way to do that, so the module that knows the
 * engine provides this service.
 */
public interface MessageParameters {
  /** Makes {@code {name}} stand for the text in the violations that are built next. */
  void put(ConstraintValidatorContext context, String name, String text);
}
