package io.github.xsdbridge.spring;

import io.github.xsdbridge.XsdConstraints;
import jakarta.validation.Validator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.boot.validation.beanvalidation.FilteredMethodValidationPostProcessor;
import org.springframework.boot.validation.beanvalidation.MethodValidationExcludeFilter;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;

/**
 * Stands in for Boot 4's validation starter. Without that, Boot 4 has no {@code Validator} to
 * inject and passes over {@code @Validated} in silence.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(XsdConstraints.class)
@ConditionalOnMissingClass({
  "org.springframework.boot.autoconfigure.validation.ValidationAutoConfiguration",
  "org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration"
})
final class MissingStarterConfiguration {
  @Bean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  @ConditionalOnMissingBean(Validator.class)
  static LocalValidatorFactoryBean defaultValidator(ApplicationContext context) {
    LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
    validator.setMessageInterpolator(new MessageInterpolatorFactory(context).getObject());
    return validator;
  }

  @Bean
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
  static MethodValidationPostProcessor methodValidationPostProcessor(
      Environment environment,
      ObjectProvider<Validator> validator,
      ObjectProvider<MethodValidationExcludeFilter> exclusions) {
    MethodValidationPostProcessor processor =
        new FilteredMethodValidationPostProcessor(exclusions.orderedStream());
    processor.setValidatorProvider(validator);
    processor.setProxyTargetClass(
        environment.getProperty("spring.aop.proxy-target-class", Boolean.class, true));
    processor.setAdaptConstraintViolations(
        environment.getProperty(
            "spring.validation.method.adapt-constraint-violations", Boolean.class, false));
    return processor;
  }

  @Bean
  static WebValidatorPostProcessor xsdbridgeWebValidatorPostProcessor(ApplicationContext context) {
    return new WebValidatorPostProcessor(context);
  }
}
