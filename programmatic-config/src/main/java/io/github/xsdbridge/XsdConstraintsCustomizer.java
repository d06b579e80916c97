package io.github.xsdbridge;

/**
 * Adjusts a builder that a framework has filled from the {@code xsdbridge.*} settings. In Spring
 * Boot, declare one as a bean. For {@link XsdMappingContributor}, name its class in {@code
 * xsdbridge.customizers}.
 */
@FunctionalInterface
public interface XsdConstraintsCustomizer {
  /** Adds to the builder; the framework then builds it. */
  void customize(XsdConstraints.Builder builder);
}
