package io.github.xsdbridge.constraints.internal.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A node of a Thompson automaton. A counted repeat stays one loop with a counter, whatever its
 * bounds, so the graph is as large as the expression. Nodes compare by identity.
 */
abstract sealed class Instruction<L> {

  /** Reads one symbol. */
  static final class Read<L> extends Instruction<L> {
    final L label;
    final Instruction<L> next;

    /** The lower bounds of the counted loops around it, outermost first. */
    final int[] minimums;

    Read(L label, Instruction<L> next, int[] minimums) {
      this.label = label;
      this.next = next;
      this.minimums = minimums;
    }
  }

  static final class Fork<L> extends Instruction<L> {
    final List<Instruction<L>> targets = new ArrayList<>();
  }

  /** Starts a counter at zero. */
  static final class Enter<L> extends Instruction<L> {
    final Loop<L> loop;

    Enter(Loop<L> loop) {
      this.loop = loop;
    }
  }

  /** Decides, by the innermost counter, between another round and the exit. */
  static final class Loop<L> extends Instruction<L> {
    final int min;
    final int max;
    final Instruction<L> exit;
    final Fork<L> body = new Fork<>();

    Loop(int min, int max, Instruction<L> exit) {
      this.min = min;
      this.max = max;
      this.exit = exit;
    }
  }

  /** Ends a round of a loop. */
  static final class Count<L> extends Instruction<L> {
    final Loop<L> loop;

    Count(Loop<L> loop) {
      this.loop = loop;
    }
  }

  static final class Accept<L> extends Instruction<L> {}

  static <L> Instruction<L> compile(Expression<L> expression) {
    return compile(expression, new Accept<>(), new int[0]);
  }

  private static <L> Instruction<L> compile(
      Expression<L> expression, Instruction<L> next, int[] minimums) {
    if (expression instanceof Expression.Atom<L> atom) {
      return new Read<>(atom.label(), next, minimums);
    }
    if (expression instanceof Expression.Sequence<L> sequence) {
      Instruction<L> first = next;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = compile(sequence.parts().get(i), first, minimums);
      }
      return first;
    }
    if (expression instanceof Expression.Choice<L> choice) {
      Fork<L> fork = new Fork<>();
      for (Expression<L> branch : choice.branches()) {
        fork.targets.add(compile(branch, next, minimums));
      }
      return fork;
    }
    return repeat((Expression.Repeat<L>) expression, next, minimums);
  }

  private static <L> Instruction<L> repeat(
      Expression.Repeat<L> repeat, Instruction<L> next, int[] minimums) {
    // Rounds that may each hold a single item leave no gaps in the range of counts, and one counter
    // does for both.
    if (repeat.body() instanceof Expression.Repeat<L> nested && nested.min() <= 1) {
      return repeat(
          new Expression.Repeat<>(
              nested.body(),
              repeat.min() * nested.min(),
              (int) Math.min((long) repeat.max() * nested.max(), Expression.UNBOUNDED)),
          next,
          minimums);
    }
    // Empty rounds can make up any minimum, so only rounds that read something are counted.
    int min = repeat.body().emptiable() ? 0 : repeat.min();
    int max = repeat.max();
    if (max == 0) {
      return next;
    }
    if (max == 1 || (max == Expression.UNBOUNDED && min <= 1)) {
      Fork<L> fork = new Fork<>();
      Instruction<L> body = compile(repeat.body(), max == 1 ? next : fork, minimums);
      fork.targets.add(body);
      fork.targets.add(next);
      return min == 0 ? fork : body;
    }
    Loop<L> loop = new Loop<>(min, max, next);
    int[] inner = Arrays.copyOf(minimums, minimums.length + 1);
    inner[minimums.length] = min;
    loop.body.targets.add(compile(repeat.body(), new Count<>(loop), inner));
    return new Enter<>(loop);
  }
}
