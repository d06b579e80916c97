package io.github.xsdbridge.internal;

import static java.util.Objects.requireNonNull;

import io.github.xsdbridge.schema.XsdSetupException;
import io.github.xsdbridge.schema.internal.bind.Bindings;
import io.github.xsdbridge.schema.internal.bind.ClassBinding;
import io.github.xsdbridge.schema.internal.bind.Property;
import java.lang.reflect.Member;
import java.util.List;

/** A property as the application names it. */
public record PropertyName(Class<?> type, String name) {
  public PropertyName {
    requireNonNull(type, "jaxbClass");
    requireNonNull(name, "property");
  }

  /** The field or getter, which subclasses share. */
  Member resolve(Bindings bindings) {
    List<ClassBinding> candidates = bindings.subclasses(type);
    if (candidates.isEmpty()) {
      throw new XsdSetupException(
          type.getName() + " is not among the JAXB classes. Add it with classes or packages.");
    }
    Property property = candidates.get(0).property(name);
    if (property == null) {
      throw new XsdSetupException(
          type.getName()
              + " has no property \""
              + name
              + "\"; it has "
              + candidates.get(0).properties().stream().map(Property::name).toList()
              + ".");
    }
    return property.accessor().constrained();
  }
}
