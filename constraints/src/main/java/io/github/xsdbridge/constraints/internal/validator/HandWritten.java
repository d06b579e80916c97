package io.github.xsdbridge.constraints.internal.validator;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.MessageParameters;
import io.github.xsdbridge.constraints.internal.message.Problem;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ValidationException;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The check of an annotation that was written by hand. */
record HandWritten(Function<@Nullable Object, @Nullable Breach> rule) implements Check {
  private static final Optional<MessageParameters> PARAMETERS =
      ServiceLoader.load(MessageParameters.class, HandWritten.class.getClassLoader()).findFirst();

  @Override
  public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
    Breach breach = rule.apply(value);
    if (breach == null) {
      return true;
    }
    MessageParameters parameters =
        PARAMETERS.orElseThrow(
            () ->
                new ValidationException(
                    "The messages of @Xsd constraints need xsdbridge-programmatic-config on the class path."));
    parameters.put(context, "limit", breach.limit());
    parameters.put(context, "actual", breach.actual());
    String template = context.getDefaultConstraintMessageTemplate();
    if (template.startsWith("{" + Problem.KEY_PREFIX)) {
      context.disableDefaultConstraintViolation();
      context.buildConstraintViolationWithTemplate(breach.template()).addConstraintViolation();
    }
    return false;
  }
}
