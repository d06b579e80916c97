package io.github.xsdbridge.spring;

import io.github.xsdbridge.XsdConstraints;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Brings the rules to JPA, where the application has it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBean(XsdConstraints.class)
@ConditionalOnClass(
    name = {
      "jakarta.persistence.EntityManagerFactory",
      "org.springframework.orm.jpa.AbstractEntityManagerFactoryBean"
    })
final class JpaConfiguration {
  @Bean
  static JpaPostProcessor xsdbridgeJpaPostProcessor(ApplicationContext beans) {
    return new JpaPostProcessor(beans, new ApplicationRules(beans));
  }
}
