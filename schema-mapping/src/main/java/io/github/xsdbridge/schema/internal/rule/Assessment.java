package io.github.xsdbridge.schema.internal.rule;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.constraints.internal.structure.ComplexType;
import io.github.xsdbridge.constraints.internal.structure.ElementDeclaration;
import io.github.xsdbridge.constraints.internal.structure.Location;
import io.github.xsdbridge.constraints.internal.structure.Particle;
import io.github.xsdbridge.constraints.internal.structure.Term;
import io.github.xsdbridge.constraints.internal.structure.ValueConstraint;
import io.github.xsdbridge.constraints.internal.structure.Wildcard;
import io.github.xsdbridge.schema.internal.resolve.Schema;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** On what grounds an element is validated (XSD 1.0 part 1, 3.3.4 and 3.10.1). */
enum Assessment {
  /** By its declaration. */
  DECLARED,
  /** It has no declaration, and so needs an xsi:type. */
  STRICT,
  /** It has no declaration; whatever in it has one is checked. */
  LAX,
  /** It only has to be well-formed. */
  SKIP;

  static final Wildcard ANYTHING = new Wildcard(true, Set.of(), Wildcard.ProcessContents.SKIP);

  /** The type of skipped content. */
  static final ComplexType SKIPPED =
      new ComplexType(
          null,
          null,
          false,
          false,
          Set.of(),
          new ComplexType.Attributes(Map.of(), ANYTHING),
          new ComplexType.Content(
              null, new Particle(ANYTHING, 0, Particle.UNBOUNDED, Location.BUILT_IN), true),
          Location.BUILT_IN);

  /** An element with the grounds on which it is validated. */
  record Of(ElementDeclaration declaration, Assessment assessment) {}

  /** How the element of a name is validated when a term has taken it. */
  static Of of(Term term, QName name, Schema schema) {
    if (term instanceof ElementDeclaration head) {
      return new Of(requireNonNull(head.substitutes().get(name)), DECLARED);
    }
    Wildcard.ProcessContents process = ((Wildcard) term).process();
    ElementDeclaration global =
        process == Wildcard.ProcessContents.SKIP ? null : schema.elements().get(name);
    if (global != null) {
      return new Of(global, DECLARED);
    }
    return new Of(
        ElementDeclaration.undeclared(name),
        switch (process) {
          case STRICT -> STRICT;
          case LAX -> LAX;
          case SKIP -> SKIP;
        });
  }

  /** The type that applies, or else the {@link Breach} that says why none does. */
  Object type(ElementDeclaration declaration, @Nullable QName xsiType, Schema schema) {
    if (this == SKIP) {
      return SKIPPED;
    }
    if (declaration.isAbstract()) {
      return new Breach(Problem.ABSTRACT, declaration.name().getLocalPart());
    }
    if (this == STRICT && xsiType == null) {
      return new Breach(Problem.UNDECLARED, declaration.name());
    }
    TypeDefinition type = xsiType == null ? declaration.type() : schema.type(xsiType);
    if (type == null) {
      return new Breach(Problem.UNDECLARED, requireNonNull(xsiType));
    }
    if (xsiType != null && !declaration.allows(type)) {
      return new Breach(
          Problem.SUBSTITUTION, describe(declaration.type(), declaration), xsiType.getLocalPart());
    }
    return type instanceof ComplexType complex && complex.isAbstract()
        ? new Breach(Problem.ABSTRACT, describe(type, declaration))
        : type;
  }

  static String describe(TypeDefinition type, ElementDeclaration declaration) {
    return requireNonNullElse(type.name(), declaration.name()).getLocalPart();
  }

  /** Why the element may not be nil, or null where it may. */
  @Nullable Breach ofNil(ElementDeclaration declaration) {
    ValueConstraint value = declaration.value();
    if (!declaration.nillable()) {
      return new Breach(Problem.NOT_NILLABLE);
    }
    return value != null && value.fixed() ? new Breach(Problem.FIXED, value.literal()) : null;
  }
}
