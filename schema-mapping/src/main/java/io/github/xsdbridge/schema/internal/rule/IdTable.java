package io.github.xsdbridge.schema.internal.rule;

import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.schema.internal.bind.Literals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The IDs and IDREFs of one document (XSD 1.0 part 1, 3.15.5). */
final class IdTable {
  private record Reference(String id, @Nullable Trail trail, QName name, SimpleType type) {}

  private final Walk walk;
  private final Set<String> ids = new HashSet<>();
  private final List<Reference> forward = new ArrayList<>();

  IdTable(Walk walk) {
    this.walk = walk;
  }

  void add(SimpleType type, Literals.Literal literal, QName name) {
    // A malformed value has its violation already.
    if (type.check(literal.text(), literal.prefixes()) != null) {
      return;
    }
    type.links(
        literal.text(),
        literal.prefixes(),
        (role, token) -> {
          if (role == SimpleType.Role.ID && !ids.add(token)) {
            walk.fault(new Breach(Problem.ID, "", token), name, type);
          } else if (role == SimpleType.Role.IDREF && !ids.contains(token)) {
            forward.add(new Reference(token, walk.trail, name, type));
          } else if (role == SimpleType.Role.ENTITY) {
            // JAXB writes no DOCTYPE, so no entity is ever declared.
            walk.fault(new Breach(Problem.ENTITY, "", token), name, type);
          }
        });
  }

  void finish() {
    for (Reference reference : forward) {
      if (!ids.contains(reference.id)) {
        walk.faultAt(
            reference.trail,
            new Breach(Problem.IDREF, "", reference.id),
            reference.name,
            reference.type);
      }
    }
  }
}
