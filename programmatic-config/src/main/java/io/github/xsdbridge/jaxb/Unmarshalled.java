package io.github.xsdbridge.jaxb;

import java.util.List;

/** The object of a document, with all the document's violations. */
public final class Unmarshalled<T> {
  private final Object root;
  private final T value;
  private final List<ViolationEvent> violations;

  private final List<ViolationEvent> warnings;

  Unmarshalled(
      Object root, T value, List<ViolationEvent> violations, List<ViolationEvent> warnings) {
    this.warnings = List.copyOf(warnings);
    this.root = root;
    this.value = value;
    this.violations = List.copyOf(violations);
  }

  /**
   * Returns the root's value, out of any {@code JAXBElement}; the {@code JAXBElement} itself where
   * it is nil and {@code Object} was asked for.
   */
  public T value() {
    return value;
  }

  /** Returns the root as JAXB gives it, which can be marshalled again. */
  public Object root() {
    return root;
  }

  /** Returns the violations in document order. */
  public List<ViolationEvent> violations() {
    return violations;
  }

  /**
   * Returns, in the provider's words, what JAXB could not read although it breaks no rule: an
   * adapter threw, say, or the classes have no property for it. The objects may lack that content.
   */
  public List<ViolationEvent> warnings() {
    return warnings;
  }

  /** Returns whether there is no violation. */
  public boolean isValid() {
    return violations.isEmpty();
  }
}
