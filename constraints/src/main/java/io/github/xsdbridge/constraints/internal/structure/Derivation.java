package io.github.xsdbridge.constraints.internal.structure;

import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.datatype.Variety;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways in which one component can stand in for another, as {@code block} names them. */
public enum Derivation {
  EXTENSION,
  RESTRICTION,
  SUBSTITUTION;

  /** The methods on the way from a type up to another, or null where it is not derived from it. */
  public static @Nullable Set<Derivation> between(TypeDefinition derived, TypeDefinition ancestor) {
    Set<Derivation> methods = EnumSet.noneOf(Derivation.class);
    for (TypeDefinition type = derived; type != null; type = type.base()) {
      if (type == ancestor) {
        return methods;
      }
      methods.add(type.isExtension() ? EXTENSION : RESTRICTION);
    }
    if (ancestor == ComplexType.ANY_TYPE) {
      return methods;
    }
    // XSD 1.0 part 1, 3.14.6: what derives from a member derives from its union.
    if (ancestor instanceof SimpleType simple && simple.variety() instanceof Variety.Union union) {
      for (SimpleType member : union.members()) {
        Set<Derivation> toMember = between(derived, member);
        if (toMember != null) {
          return toMember;
        }
      }
    }
    return null;
  }
}
