package io.github.xsdbridge.constraints.internal.validator;

import io.github.xsdbridge.constraints.XsdChoice;
import io.github.xsdbridge.constraints.XsdContent;
import io.github.xsdbridge.constraints.XsdDigits;
import io.github.xsdbridge.constraints.XsdLength;
import io.github.xsdbridge.constraints.XsdOccurs;
import io.github.xsdbridge.constraints.XsdPattern;
import io.github.xsdbridge.constraints.XsdValue;
import io.github.xsdbridge.constraints.internal.message.Breach;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rule that an annotation stands for. Validators take any object, since JAXB's static
 * types say little.
 */
public abstract class XsdValidator<A extends Annotation> implements ConstraintValidator<A, Object> {
  @SuppressWarnings("NullAway.Init") // The engine calls initialize first.
  private Check check;

  private boolean passesNull;

  final void use(Check found) {
    check = found;
    passesNull = found.passesNull();
  }

  /**
   * Uses the registered rule, or where the annotation was written by hand, the one from its
   * attributes.
   */
  final void use(String rule, Supplier<Function<@Nullable Object, @Nullable Breach>> byHand) {
    try {
      use(rule.isEmpty() ? new HandWritten(byHand.get()) : Checks.find(rule));
    } catch (IllegalArgumentException e) {
      throw new ConstraintDeclarationException(e.getMessage(), e);
    }
  }

  @Override
  public final boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
    return (value == null && passesNull) || check.isValid(value, context);
  }

  public static final class ForValue extends XsdValidator<XsdValue> {
    @Override
    public void initialize(XsdValue annotation) {
      use(Checks.find(annotation.rule()));
    }
  }

  public static final class ForContent extends XsdValidator<XsdContent> {
    @Override
    public void initialize(XsdContent annotation) {
      use(Checks.find(annotation.rule()));
    }
  }

  public static final class ForPattern extends XsdValidator<XsdPattern> {
    @Override
    public void initialize(XsdPattern annotation) {
      use(annotation.rule(), () -> AttributeRules.pattern(annotation.regexp()));
    }
  }

  public static final class ForLength extends XsdValidator<XsdLength> {
    @Override
    public void initialize(XsdLength annotation) {
      use(annotation.rule(), () -> AttributeRules.length(annotation.min(), annotation.max()));
    }
  }

  public static final class ForDigits extends XsdValidator<XsdDigits> {
    @Override
    public void initialize(XsdDigits annotation) {
      use(
          annotation.rule(),
          () -> AttributeRules.digits(annotation.total(), annotation.fraction()));
    }
  }

  public static final class ForOccurs extends XsdValidator<XsdOccurs> {
    @Override
    public void initialize(XsdOccurs annotation) {
      use(annotation.rule(), () -> AttributeRules.occurs(annotation.min(), annotation.max()));
    }
  }

  public static final class ForChoice extends XsdValidator<XsdChoice> {
    @Override
    public void initialize(XsdChoice annotation) {
      use(
          annotation.rule(),
          () -> new NamedChoice(List.of(annotation.value()), annotation.optional()));
    }
  }
}
