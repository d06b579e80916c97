package io.github.xsdbridge.constraints.internal.structure;

import static java.util.stream.Collectors.joining;

import io.github.xsdbridge.constraints.internal.automaton.Expression;
import java.util.ArrayList;
import java.util.List;

/** A term with its occurrence range (XSD 1.0 part 1, 3.9). */
public record Particle(Term term, int min, int max, Location location) {
  public static final int UNBOUNDED = Expression.UNBOUNDED;
  public static final Particle EMPTY =
      group(ModelGroup.Compositor.SEQUENCE, List.of(), Location.BUILT_IN);

  /** A group that occurs once. */
  public static Particle group(
      ModelGroup.Compositor compositor, List<Particle> particles, Location location) {
    return new Particle(new ModelGroup(compositor, particles, location), 1, 1, location);
  }

  public boolean emptiable() {
    if (min == 0) {
      return true;
    }
    if (!(term instanceof ModelGroup group)) {
      return false;
    }
    boolean choice = group.compositor() == ModelGroup.Compositor.CHOICE;
    for (Particle particle : group.particles()) {
      if (particle.emptiable() == choice) {
        return choice;
      }
    }
    return !choice;
  }

  /** The element and wildcard particles below, in order. */
  public List<Particle> leaves() {
    List<Particle> leaves = new ArrayList<>();
    collect(leaves);
    return leaves;
  }

  private void collect(List<Particle> leaves) {
    if (term instanceof ModelGroup group) {
      for (Particle particle : group.particles()) {
        particle.collect(leaves);
      }
    } else {
      leaves.add(this);
    }
  }

  /** In the notation of regular expressions. */
  @Override
  public String toString() {
    String once = term instanceof ModelGroup ? "" : term.toString().replace(", ", " | ");
    if (term instanceof ModelGroup group) {
      String separator =
          switch (group.compositor()) {
            case SEQUENCE -> ", ";
            case CHOICE -> " | ";
            case ALL -> " & ";
          };
      once =
          group.particles().stream().map(Particle::toString).collect(joining(separator, "(", ")"));
    } else if (once.contains(" ")) {
      once = "(" + once + ")";
    }
    if (min <= 1 && max == UNBOUNDED) {
      return once + (min == 0 ? "*" : "+");
    }
    if (max == 1) {
      return once + (min == 0 ? "?" : "");
    }
    return once + "{" + min + "," + (max == UNBOUNDED ? "" : max) + "}";
  }

  /** The same particle without the groups of one member that add nothing. */
  public Particle simplified() {
    if (!(term instanceof ModelGroup group) || group.particles().size() != 1) {
      return this;
    }
    Particle inner = group.particles().get(0).simplified();
    if (min == 1 && max == 1) {
      return inner;
    }
    // Rounds that may each hold a single item leave no gaps in the range of counts.
    return inner.min > 1
        ? this
        : new Particle(
            inner.term,
            min * inner.min,
            (int) Math.min((long) max * inner.max, UNBOUNDED),
            inner.location);
  }
}
