package io.github.xsdbridge.constraints.internal.datatype;

import org.jspecify.annotations.Nullable;

/** The namespace prefixes in scope where a literal stands. */
public interface Prefixes {
  /** Stands for any namespace: JAXB chooses its prefixes only when it writes. */
  String UNKNOWN_NAMESPACE = "\0";

  Prefixes UNKNOWN = prefix -> UNKNOWN_NAMESPACE;

  /** The namespace, or null where the prefix is not declared. */
  @Nullable String namespace(String prefix);
}
