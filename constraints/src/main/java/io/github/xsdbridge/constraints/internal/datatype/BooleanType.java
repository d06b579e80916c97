package io.github.xsdbridge.constraints.internal.datatype;

import org.jspecify.annotations.Nullable;

/** boolean (XSD 1.0 part 2, 3.2.2). */
public enum BooleanType implements Primitive {
  INSTANCE;

  @Override
  public @Nullable Object parse(String literal, Prefixes prefixes) {
    return switch (literal) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> null;
    };
  }
}
