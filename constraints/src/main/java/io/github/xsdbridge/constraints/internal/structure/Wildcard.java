package io.github.xsdbridge.constraints.internal.structure;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;

/**
 * An any or anyAttribute (XSD 1.0 part 1, 3.10).
 *
 * @param negated whether the namespaces are those that it refuses; the empty string is no namespace
 */
public record Wildcard(boolean negated, Set<String> namespaces, ProcessContents process)
    implements Term {
  public enum ProcessContents {
    STRICT,
    LAX,
    SKIP
  }

  public static final Wildcard LAX = new Wildcard(true, Set.of(), ProcessContents.LAX);

  public Wildcard {
    namespaces = Set.copyOf(namespaces);
  }

  public boolean admits(String namespace) {
    return namespaces.contains(namespace) != negated;
  }

  @Override
  public boolean takes(QName name) {
    return admits(name.getNamespaceURI());
  }

  /** What either admits, processed as this one is. */
  public Wildcard union(Wildcard other) {
    return combine(
        other, negated || other.negated, namespace -> admits(namespace) || other.admits(namespace));
  }

  /** What both admit, processed as this one is. */
  public Wildcard intersection(Wildcard other) {
    return combine(
        other, negated && other.negated, namespace -> admits(namespace) && other.admits(namespace));
  }

  private Wildcard combine(Wildcard other, boolean negate, Predicate<String> admitted) {
    Set<String> listed = new HashSet<>(namespaces);
    listed.addAll(other.namespaces);
    listed.removeIf(namespace -> admitted.test(namespace) == negate);
    return new Wildcard(negate, listed, process);
  }

  /** In the notation of name tests: {@code *}, {@code {urn:a}*} or {@code * except {urn:a}*}. */
  @Override
  public String toString() {
    String listed =
        namespaces.stream()
            .sorted()
            .map(namespace -> "{" + namespace + "}*")
            .collect(joining(", "));
    if (!negated) {
      return listed;
    }
    return listed.isEmpty() ? "*" : "* except " + listed;
  }
}
