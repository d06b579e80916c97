package io.github.xsdbridge.constraints.internal.automaton;

import java.util.List;

/** A regular expression whose atoms carry labels of type {@code L}. */
public sealed interface Expression<L> {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Whether the empty sequence matches. */
  boolean emptiable();

  record Atom<L>(L label) implements Expression<L> {
    @Override
    public boolean emptiable() {
      return false;
    }
  }

  record Sequence<L>(List<Expression<L>> parts) implements Expression<L> {
    @Override
    public boolean emptiable() {
      for (Expression<L> part : parts) {
        if (!part.emptiable()) {
          return false;
        }
      }
      return true;
    }
  }

  record Choice<L>(List<Expression<L>> branches) implements Expression<L> {
    @Override
    public boolean emptiable() {
      for (Expression<L> branch : branches) {
        if (branch.emptiable()) {
          return true;
        }
      }
      return false;
    }
  }

  record Repeat<L>(Expression<L> body, int min, int max) implements Expression<L> {
    @Override
    public boolean emptiable() {
      return min == 0 || body.emptiable();
    }
  }
}
