package io.github.xsdbridge.spring;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Binds the properties, since {@code @ConditionalOnProperty} does not see a YAML list. */
final class OnSchemasOrPackages extends SpringBootCondition {
  @Override
  public ConditionOutcome getMatchOutcome(
      ConditionContext context, AnnotatedTypeMetadata metadata) {
    return XsdProperties.of(context.getEnvironment()).namesSchemasOrPackages()
        ? ConditionOutcome.match("xsdbridge.schemas or xsdbridge.packages is set")
        : ConditionOutcome.noMatch("neither xsdbridge.schemas nor xsdbridge.packages is set");
  }
}
