package io.github.xsdbridge.spring;

import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

/** Warns, once all singletons exist, of each bean that validates without the schema rules. */
final class ValidatorAudit implements SmartInitializingSingleton {
  private static final System.Logger LOG = System.getLogger(ValidatorAudit.class.getName());

  private final ListableBeanFactory beans;
  private final ApplicationRules rules;

  ValidatorAudit(ListableBeanFactory beans, ApplicationRules rules) {
    this.beans = beans;
    this.rules = rules;
  }

  @Override
  public void afterSingletonsInstantiated() {
    validators()
        .forEach(
            (name, validator) ->
                check(
                    name,
                    validator,
                    "Make it a LocalValidatorFactoryBean that uses Hibernate Validator and has no"
                        + " ValidationProviderResolver, or inject XsdConstraints and call its"
                        + " buildValidatorFactory."));
    singletons(MethodValidationPostProcessor.class)
        .forEach(
            (name, processor) -> {
              if (PrivateSetting.of(processor, "validator") instanceof Supplier<?> validator) {
                check(
                    name,
                    () -> (Validator) validator.get(),
                    "Give it a Validator bean that has them, with setValidatorProvider.");
              }
            });
  }

  private Map<String, Supplier<Validator>> validators() {
    Map<String, Supplier<Validator>> found = new LinkedHashMap<>();
    singletons(Validator.class).forEach((name, validator) -> found.put(name, () -> validator));
    singletons(ValidatorFactory.class)
        .forEach((name, factory) -> found.putIfAbsent(name, factory::getValidator));
    singletons(SmartValidator.class)
        .forEach(
            (name, wrapper) -> {
              Validator wrapped = found.containsKey(name) ? null : wrapper.unwrap(Validator.class);
              if (wrapped != null) {
                found.put(name, () -> wrapped);
              }
            });
    return found;
  }

  private <T> Map<String, T> singletons(Class<T> type) {
    return beans.getBeansOfType(type, false, false);
  }

  private void check(String name, Supplier<Validator> validator, String remedy) {
    if (!rules.areKnownTo(validator)) {
      LOG.log(
          System.Logger.Level.WARNING,
          "The bean \"" + name + "\" validates without the schema rules. " + remedy);
    }
  }
}
