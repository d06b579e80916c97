package io.github.xsdbridge.spring;

import java.util.Set;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.MessageSource;
import org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean;

/**
 * Without the validation starter, the web layer makes a second validator. This keeps it from
 * competing for injection, and lets it read the application's messages as the first one does.
 */
final class WebValidatorPostProcessor implements BeanFactoryPostProcessor, BeanPostProcessor {
  private static final Set<String> NAMES = Set.of("mvcValidator", "webFluxValidator");

  private final MessageSource messages;

  WebValidatorPostProcessor(MessageSource messages) {
    this.messages = messages;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    NAMES.stream()
        .filter(beans::containsBeanDefinition)
        .forEach(name -> beans.getBeanDefinition(name).setFallback(true));
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (NAMES.contains(name)
        && bean instanceof OptionalValidatorFactoryBean validator
        && PrivateSetting.of(validator, "messageInterpolator") == null) {
      validator.setMessageInterpolator(new MessageInterpolatorFactory(messages).getObject());
    }
    return bean;
  }
}
