package io.github.xsdbridge.constraints.internal.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One place that a match can be in: an instruction, and the finished rounds of the loops around it.
 */
final class Configuration<L> {
  final Instruction<L> at;
  final int[] counts;

  /** How many of the innermost loops are in a round that has read nothing yet. */
  final int idle;

  Configuration(Instruction<L> at, int[] counts, int idle) {
    this.at = at;
    this.counts = counts;
    this.idle = idle;
  }

  /** Every reading or accepting configuration that the given ones reach without reading. */
  static <L> List<Configuration<L>> closure(List<Configuration<L>> starts) {
    Set<Configuration<L>> seen = new HashSet<>();
    Deque<Configuration<L>> pending = new ArrayDeque<>(starts);
    Map<Configuration<L>, List<Configuration<L>>> rivals = new LinkedHashMap<>();
    while (!pending.isEmpty()) {
      Configuration<L> current = pending.pop();
      if (!seen.add(current)) {
        continue;
      }
      if (current.at instanceof Instruction.Read<L>
          || current.at instanceof Instruction.Accept<L>) {
        Configuration<L> waiting = new Configuration<>(current.at, current.counts, 0);
        waiting.join(rivals.computeIfAbsent(waiting.debts(), key -> new ArrayList<>(1)));
      } else {
        current.advance(pending);
      }
    }
    List<Configuration<L>> all = new ArrayList<>(rivals.size());
    rivals.values().forEach(all::addAll);
    return all;
  }

  private void advance(Deque<Configuration<L>> pending) {
    int top = counts.length - 1;
    if (at instanceof Instruction.Fork<L> fork) {
      for (int i = fork.targets.size() - 1; i >= 0; i--) {
        pending.push(new Configuration<>(fork.targets.get(i), counts, idle));
      }
    } else if (at instanceof Instruction.Enter<L> enter) {
      pending.push(new Configuration<>(enter.loop, Arrays.copyOf(counts, top + 2), idle));
    } else if (at instanceof Instruction.Loop<L> loop) {
      if (counts[top] >= loop.min) {
        pending.push(new Configuration<>(loop.exit, Arrays.copyOf(counts, top), idle));
      }
      if (counts[top] < loop.max) {
        pending.push(new Configuration<>(loop.body, counts, idle + 1));
      }
    } else if (at instanceof Instruction.Count<L> count && idle == 0) {
      int[] raised = counts.clone();
      if (count.loop.max != Expression.UNBOUNDED || raised[top] < count.loop.min) {
        raised[top]++;
      }
      pending.push(new Configuration<>(count.loop, raised, 0));
    }
  }

  /** This configuration with each count blanked that will have met its minimum after this round. */
  private Configuration<L> debts() {
    if (counts.length == 0) {
      return this;
    }
    int[] minimums = ((Instruction.Read<L>) at).minimums;
    int[] debts = counts.clone();
    for (int i = 0; i < debts.length; i++) {
      if (debts[i] + 1 >= minimums[i]) {
        debts[i] = -1;
      }
    }
    return new Configuration<>(at, debts, 0);
  }

  /**
   * Of two configurations with the same debts, the one with no higher count accepts all that the
   * other does.
   */
  private void join(List<Configuration<L>> rivals) {
    for (Configuration<L> rival : rivals) {
      if (rival.hasNoHigherCountThan(this)) {
        return;
      }
    }
    rivals.removeIf(this::hasNoHigherCountThan);
    rivals.add(this);
  }

  private boolean hasNoHigherCountThan(Configuration<L> other) {
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > other.counts[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration<?> that
        && at == that.at
        && idle == that.idle
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    int hash = System.identityHashCode(at) + idle;
    for (int count : counts) {
      hash = hash * 92_821 + count;
    }
    return hash;
  }
}
