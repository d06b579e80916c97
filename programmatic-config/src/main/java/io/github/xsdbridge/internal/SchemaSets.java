package io.github.xsdbridge.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.xml.bind.JAXBElement;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library's other packages reach the sets of an {@code XsdConstraints}, which has no
 * public way to them.
 */
public final class SchemaSets {
  private static final AtomicReference<Function<Object, List<SchemaSet>>> ACCESS =
      new AtomicReference<>();

  private SchemaSets() {}

  public static void grant(Function<Object, List<SchemaSet>> access) {
    ACCESS.compareAndSet(null, access);
  }

  public static List<SchemaSet> of(Object constraints) {
    return requireNonNull(ACCESS.get()).apply(constraints);
  }

  /** The first set that knows an object, or null. */
  public static @Nullable SchemaSet owner(List<SchemaSet> sets, Object object) {
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i).knows(object)) {
        return sets.get(i);
      }
    }
    return object instanceof JAXBElement<?> element
            && element.getValue() != null
            && !(element.getValue() instanceof JAXBElement)
        ? requireNonNullElse(owner(sets, element.getValue()), sets.get(0))
        : object instanceof JAXBElement ? sets.get(0) : null;
  }
}
