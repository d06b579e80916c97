package io.github.xsdbridge.spring;

import io.github.xsdbridge.XsdConstraints;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Gives the rules to the validators that can take them, and warns of the others. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(XsdConstraints.class)
final class ValidatorsConfiguration {
  @Bean
  static ValidatorPostProcessor xsdbridgeValidatorPostProcessor(ApplicationContext beans) {
    return new ValidatorPostProcessor(new ApplicationRules(beans));
  }

  @Bean
  static ValidatorAudit xsdbridgeValidatorAudit(ApplicationContext beans) {
    return new ValidatorAudit(beans, new ApplicationRules(beans));
  }
}
