package io.github.xsdbridge.constraints.internal.datatype;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;

/** length, minLength and maxLength (XSD 1.0 part 2, 4.3.1 to 4.3.3). */
public record Length(Primitive.Measured measure, int min, int max, Breach breach) implements Facet {
  public static Length of(Problem kind, Primitive.Measured measure, int limit) {
    String wording = kind == Problem.MIN_LENGTH && limit == 1 ? ".empty" : measure.unit();
    return new Length(
        measure,
        kind == Problem.MAX_LENGTH ? 0 : limit,
        kind == Problem.MIN_LENGTH ? Integer.MAX_VALUE : limit,
        new Breach(kind, wording, Integer.toString(limit), ""));
  }

  @Override
  public boolean holds(Object value, String literal) {
    int length =
        value instanceof String text
            ? text.codePointCount(0, text.length())
            : measure.length(value);
    return length >= min && length <= max;
  }

  @Override
  public boolean implies(Facet other) {
    return other instanceof Length wider && wider.min <= min && wider.max >= max;
  }
}
