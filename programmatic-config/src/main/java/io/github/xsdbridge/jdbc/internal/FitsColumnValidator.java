package io.github.xsdbridge.jdbc.internal;

import io.github.xsdbridge.constraints.internal.validator.Check;
import io.github.xsdbridge.constraints.internal.validator.Checks;
import io.github.xsdbridge.jdbc.FitsColumn;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** Runs the rule of a column. */
public final class FitsColumnValidator implements ConstraintValidator<FitsColumn, Object> {
  @SuppressWarnings("NullAway.Init") // The engine calls initialize first.
  private Check check;

  @Override
  public void initialize(FitsColumn annotation) {
    check = Checks.find(annotation.rule());
  }

  @Override
  public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
    return check.isValid(value, context);
  }
}
