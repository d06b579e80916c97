package io.github.xsdbridge.constraints.internal.datatype;

import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What simple and complex types share: a name and a place in the hierarchy. */
public interface TypeDefinition {
  /** Null for an anonymous type. */
  @Nullable QName name();

  /** Null at the top: for anyType and anySimpleType. */
  @Nullable TypeDefinition base();

  /** Whether it extends its base, as against restricting it. */
  default boolean isExtension() {
    return false;
  }
}
