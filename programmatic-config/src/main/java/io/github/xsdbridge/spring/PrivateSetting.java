package io.github.xsdbridge.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;

/**
 * Reads what an application has set on one of Spring's beans, which have setters but no getters.
 */
final class PrivateSetting {
  private PrivateSetting() {}

  /** Null where the field is unset, or where this version of Spring has no such field. */
  static @Nullable Object of(Object bean, String field) {
    DirectFieldAccessor fields = new DirectFieldAccessor(bean);
    return fields.isReadableProperty(field) ? fields.getPropertyValue(field) : null;
  }
}
