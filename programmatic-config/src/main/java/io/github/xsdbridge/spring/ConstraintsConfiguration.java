package io.github.xsdbridge.spring;

import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.XsdConstraintsCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;

/** Turns the properties and the customizers into a bean. */
@Configuration(proxyBeanMethods = false)
final class ConstraintsConfiguration {
  private static final String NAME = "xsdbridgeConstraints";
  private static final System.Logger LOG =
      System.getLogger(ConstraintsConfiguration.class.getName());

  /** A fallback, so that an application with a bean of its own still has that one injected. */
  @Bean(NAME)
  @Fallback
  @Conditional(OnSchemasOrPackages.class)
  static XsdConstraints xsdbridgeConstraints(
      ApplicationContext context, ObjectProvider<XsdConstraintsCustomizer> customizers) {
    XsdConstraints.Builder builder = XsdProperties.of(context.getEnvironment()).toBuilder();
    ClassLoader loader = context.getClassLoader();
    if (loader != null) {
      builder.classLoader(loader);
    }
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    return builder.build();
  }

  @Bean
  @ConditionalOnBean(XsdConstraintsCustomizer.class)
  @ConditionalOnMissingBean(name = NAME)
  static SmartInitializingSingleton xsdbridgeIdleCustomizersWarning() {
    return () ->
        LOG.log(
            System.Logger.Level.WARNING,
            "The XsdConstraintsCustomizer beans are not used. Set xsdbridge.schemas and xsdbridge.packages.");
  }
}
