package io.github.xsdbridge.constraints.internal.datatype;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.constraints.internal.regex.Regex;

/** The patterns of one restriction, as alternatives of one expression (XSD 1.0 part 2, 4.3.4). */
public record Pattern(Regex regex, Breach breach) implements Facet {
  public Pattern(Regex regex) {
    this(regex, new Breach(Problem.PATTERN, regex.source()));
  }

  @Override
  public boolean holds(Object value, String literal) {
    return regex.matches(literal);
  }

  @Override
  public boolean implies(Facet other) {
    return other instanceof Pattern same && same.regex.source().equals(regex.source());
  }
}
