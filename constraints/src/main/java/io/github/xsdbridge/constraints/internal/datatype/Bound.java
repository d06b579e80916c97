package io.github.xsdbridge.constraints.internal.datatype;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;

/** minInclusive, minExclusive, maxInclusive and maxExclusive (XSD 1.0 part 2, 4.3.7 to 4.3.10). */
public record Bound(
    Primitive.Ordered order, Object limit, boolean lower, boolean inclusive, Breach breach)
    implements Facet {
  static Bound of(Problem kind, Primitive.Ordered order, Object limit, String literal) {
    return new Bound(
        order,
        limit,
        kind == Problem.MIN_INCLUSIVE || kind == Problem.MIN_EXCLUSIVE,
        kind == Problem.MIN_INCLUSIVE || kind == Problem.MAX_INCLUSIVE,
        new Breach(kind, literal));
  }

  @Override
  public boolean holds(Object value, String literal) {
    Order found = order.compare(value, limit);
    return found == (lower ? Order.GREATER : Order.LESS) || (inclusive && found == Order.EQUAL);
  }

  @Override
  public boolean implies(Facet other) {
    return other instanceof Bound wider
        && wider.lower == lower
        && (wider.holds(limit, "")
            || (!inclusive && order.compare(limit, wider.limit) == Order.EQUAL));
  }
}
