package io.github.xsdbridge.constraints.internal;

import io.github.xsdbridge.constraints.XsdLimit;
import java.util.Map;

/** The value of each limit for one set of schemas. */
public record Limits(Map<XsdLimit, Integer> changed) {
  public static final Limits DEFAULT = new Limits(Map.of());

  public Limits {
    changed = Map.copyOf(changed);
  }

  public int of(XsdLimit limit) {
    return changed.getOrDefault(limit, limit.defaultValue());
  }

  /** The end of every message that refuses input: the limit and the remedy. */
  public String explain(XsdLimit limit) {
    return "The limit XsdLimit."
        + limit
        + " is "
        + of(limit)
        + "; raise it with XsdConstraints.Builder.limit.";
  }
}
