package io.github.xsdbridge.spring;

import jakarta.validation.ValidatorFactory;
import java.util.Map;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.orm.jpa.AbstractEntityManagerFactoryBean;

/** Hands each persistence unit a factory with the rules; it would otherwise build a plain one. */
final class JpaPostProcessor implements BeanPostProcessor {
  private static final String FACTORY = "jakarta.persistence.validation.factory";
  private static final String OLD_FACTORY = "javax.persistence.validation.factory";
  private static final System.Logger LOG = System.getLogger(JpaPostProcessor.class.getName());

  private final BeanFactory beans;
  private final ApplicationRules rules;

  JpaPostProcessor(BeanFactory beans, ApplicationRules rules) {
    this.beans = beans;
    this.rules = rules;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof AbstractEntityManagerFactoryBean unit) {
      Map<String, Object> properties = unit.getJpaPropertyMap();
      Object chosen = properties.getOrDefault(FACTORY, properties.get(OLD_FACTORY));
      if (chosen == null) {
        properties.put(FACTORY, factory());
      } else if (chosen instanceof ValidatorFactory own && !rules.areKnownTo(own::getValidator)) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The bean \""
                + name
                + "\" validates without the schema rules. Leave "
                + FACTORY
                + " unset, or set it to a factory that has them.");
      }
    }
    return bean;
  }

  /** The application's factory is preferred, for its messages and its own rules. */
  private ValidatorFactory factory() {
    ValidatorFactory shared = beans.getBeanProvider(ValidatorFactory.class).getIfUnique();
    return shared != null && rules.areKnownTo(shared::getValidator)
        ? shared
        : rules.constraints().buildValidatorFactory();
  }
}
