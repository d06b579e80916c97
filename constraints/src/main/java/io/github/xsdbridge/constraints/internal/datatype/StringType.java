package io.github.xsdbridge.constraints.internal.datatype;

/** string (XSD 1.0 part 2, 3.2.1). Its length is in characters, not UTF-16 units. */
public enum StringType implements Primitive.Measured {
  INSTANCE;

  @Override
  public Object parse(String literal, Prefixes prefixes) {
    return literal;
  }

  @Override
  public int length(Object value) {
    String text = (String) value;
    return text.codePointCount(0, text.length());
  }
}
