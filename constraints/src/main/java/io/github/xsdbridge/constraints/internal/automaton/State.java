package io.github.xsdbridge.constraints.internal.automaton;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the places that a match can be in after some input. */
public final class State<L> {
  final List<Configuration<L>> configurations;

  /** The known successors by symbol; empty for a state that the automaton does not keep. */
  final State<L>[] row;

  /** The work charged on the way here. */
  final long spent;

  private final @Nullable L matched;
  private final boolean accepting;
  private final boolean dead;

  @SuppressWarnings("unchecked")
  State(List<Configuration<L>> configurations, @Nullable L matched, long spent, int symbols) {
    this.configurations = configurations;
    this.row = (State<L>[]) new State<?>[symbols];
    this.spent = spent;
    this.matched = matched;
    this.dead = configurations.isEmpty();
    boolean accepts = false;
    for (Configuration<L> configuration : configurations) {
      accepts |= configuration.at instanceof Instruction.Accept<L>;
    }
    this.accepting = accepts;
  }

  private State(State<L> same, @Nullable L matched) {
    this.configurations = same.configurations;
    this.row = same.row;
    this.spent = same.spent;
    this.matched = matched;
    this.accepting = same.accepting;
    this.dead = same.dead;
  }

  /** This state as it is reached by a label. */
  State<L> after(@Nullable L label) {
    return label == matched ? this : new State<>(this, label);
  }

  /** What kept states with the same future share; null for a state that is not kept. */
  public @Nullable Object identity() {
    return row.length == 0 ? null : row;
  }

  /** Whether the input may end here. */
  public boolean accepting() {
    return accepting;
  }

  /** Whether no further input can lead to a match. */
  public boolean dead() {
    return dead;
  }

  /** The label that took the last symbol. */
  public @Nullable L matched() {
    return matched;
  }

  /** The labels that could take the next symbol, in the order of the expression. */
  public Set<L> expected() {
    Set<L> labels = new LinkedHashSet<>();
    for (Configuration<L> configuration : configurations) {
      if (configuration.at instanceof Instruction.Read<L> read) {
        labels.add(read.label);
      }
    }
    return labels;
  }
}
