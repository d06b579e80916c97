package io.github.xsdbridge.constraints.internal.structure;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.datatype.Prefixes;
import io.github.xsdbridge.constraints.internal.datatype.Restriction;
import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A default or fixed value, with the prefixes in scope where the schema gives it. */
public record ValueConstraint(String literal, boolean fixed, Map<String, String> prefixes)
    implements Prefixes {
  @Override
  public @Nullable String namespace(String prefix) {
    return prefixes.get(prefix);
  }

  /**
   * The type that is left; throws {@link IllegalArgumentException} where a fixed value is not of
   * the type.
   */
  public SimpleType narrow(SimpleType type) {
    return fixed
        ? new Restriction(type, Limits.DEFAULT)
            .only(literal, new Breach(Problem.FIXED, literal), this)
            .build(null)
        : type;
  }
}
