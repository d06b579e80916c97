package io.github.xsdbridge.constraints.internal.datatype;

/** How two values stand in a partial order. */
public enum Order {
  LESS,
  EQUAL,
  GREATER,
  INCOMPARABLE;

  static Order of(int comparison) {
    if (comparison == 0) {
      return EQUAL;
    }
    return comparison < 0 ? LESS : GREATER;
  }
}
