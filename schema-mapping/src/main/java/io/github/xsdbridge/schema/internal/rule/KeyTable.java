package io.github.xsdbridge.schema.internal.rule;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.constraints.internal.structure.ElementDeclaration;
import io.github.xsdbridge.constraints.internal.structure.IdentityConstraint;
import io.github.xsdbridge.constraints.internal.structure.XPath;
import io.github.xsdbridge.schema.internal.bind.Literals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The key sequences that one identity constraint selects within one element. */
final class KeyTable {
  /** What a field's path has found. */
  static class Field {
    int nodes;
    boolean excused;
    private @Nullable Object key;
    private String text = "";
    private boolean simple;
    private boolean nil;
    private boolean malformed;

    final void set(SimpleType type, Literals.@Nullable Literal literal) {
      simple = true;
      if (literal != null && !nil) {
        key = type.key(literal.text(), literal.prefixes());
        text = literal.text();
        malformed = type.check(literal.text(), literal.prefixes()) != null;
      }
    }

    final void setNil() {
      simple = true;
      nil = true;
    }
  }

  private record Reference(Object key, @Nullable Trail trail, String text, QName element) {}

  private final IdentityConstraint constraint;
  private final Walk walk;

  /** A silent table only supplies its keys to keyrefs further out. */
  private final boolean silent;

  private final Set<Object> keys = new HashSet<>();
  private final List<Reference> references = new ArrayList<>();

  KeyTable(IdentityConstraint constraint, Walk walk, boolean silent) {
    this.constraint = constraint;
    this.walk = walk;
    this.silent = silent;
  }

  QName name() {
    return constraint.name();
  }

  @Nullable QName refer() {
    return constraint.refer();
  }

  List<XPath> fields() {
    return constraint.fields();
  }

  Set<Object> keys() {
    return keys;
  }

  /**
   * Adds a selected element. One that lacks a field takes no part, except that a key must have all.
   */
  void add(List<? extends Field> row, @Nullable Trail trail, ElementDeclaration element) {
    boolean whole = true;
    for (int i = 0; i < row.size(); i++) {
      Field field = row.get(i);
      if (field.nodes > 1 || (field.nodes == 1 && !field.simple)) {
        report(trail, new Breach(Problem.KEY_FIELD, label(fields().get(i))), element.name());
        return;
      }
      if (constraint.category() == IdentityConstraint.Category.KEY
          && (field.nodes == 0 || field.nil)
          && !field.excused) {
        report(trail, new Breach(Problem.KEY_MISSING, label(fields().get(i))), element.name());
        return;
      }
      // A reference that is no valid value has its violation already.
      whole &= field.key != null && !(field.malformed && constraint.refer() != null);
    }
    if (!whole) {
      return;
    }
    Field first = row.get(0);
    Object key =
        row.size() == 1
            ? requireNonNull(first.key)
            : row.stream().map((Field field) -> field.key).toList();
    if (constraint.refer() != null) {
      references.add(new Reference(key, trail, walk.describing() ? text(row) : "", element.name()));
    } else if (!keys.add(key)) {
      report(
          trail,
          new Breach(
              Problem.UNIQUE,
              fields().stream().map(KeyTable::label).collect(joining(", ")),
              text(row)),
          element.name());
    }
  }

  void resolve(Set<Object> known) {
    for (Reference reference : references) {
      if (!known.contains(reference.key)) {
        report(
            reference.trail,
            new Breach(
                Problem.KEYREF, requireNonNull(constraint.refer()).getLocalPart(), reference.text),
            reference.element);
      }
    }
  }

  private static String text(List<? extends Field> row) {
    return row.stream().map((Field field) -> field.text).collect(joining(", "));
  }

  /** A field's path without the prefixes and marks that mean nothing to the reader of a message. */
  private static String label(XPath field) {
    return field.source().equals(".")
        ? "value"
        : field.source().replaceAll("[^/|@:\\s]+::?|@|\\.//?", "");
  }

  private void report(@Nullable Trail trail, Breach breach, QName element) {
    if (!silent) {
      walk.faultAt(trail, breach, element, null);
    }
  }
}
