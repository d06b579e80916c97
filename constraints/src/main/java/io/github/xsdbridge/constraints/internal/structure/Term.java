package io.github.xsdbridge.constraints.internal.structure;

import javax.xml.namespace.QName;

/** What a particle repeats. */
public sealed interface Term permits ElementDeclaration, Wildcard, ModelGroup {
  /** Whether an element of this name matches the term by itself; never so for a group. */
  default boolean takes(QName name) {
    return false;
  }
}
