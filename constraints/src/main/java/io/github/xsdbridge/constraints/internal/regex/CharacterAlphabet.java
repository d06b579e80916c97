package io.github.xsdbridge.constraints.internal.regex;

import io.github.xsdbridge.constraints.internal.automaton.Automaton;
import io.github.xsdbridge.constraints.internal.automaton.Expression;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives one symbol to all the characters that a pattern cannot tell apart. */
final class CharacterAlphabet implements Automaton.Alphabet<CodePoints> {
  private final int[] starts;
  private final int[] symbols;
  private final int[] examples;
  private final int[] ascii = new int[128];

  CharacterAlphabet(Expression<CodePoints> expression) {
    Set<CodePoints> sets = new LinkedHashSet<>();
    collect(expression, sets);
    starts =
        IntStream.concat(IntStream.of(0), sets.stream().flatMapToInt(CodePoints::edges))
            .sorted()
            .distinct()
            .toArray();
    symbols = new int[starts.length];
    Map<BitSet, Integer> bySignature = new HashMap<>();
    IntStream.Builder firsts = IntStream.builder();
    for (int i = 0; i < starts.length; i++) {
      BitSet signature = new BitSet();
      int bit = 0;
      for (CodePoints set : sets) {
        signature.set(bit++, set.contains(starts[i]));
      }
      int fresh = bySignature.size();
      symbols[i] = bySignature.computeIfAbsent(signature, key -> fresh);
      if (symbols[i] == fresh) {
        firsts.add(starts[i]);
      }
    }
    examples = firsts.build().toArray();
    Arrays.setAll(ascii, this::search);
  }

  private static void collect(Expression<CodePoints> expression, Set<CodePoints> sets) {
    if (expression instanceof Expression.Atom<CodePoints> atom) {
      sets.add(atom.label());
    } else if (expression instanceof Expression.Sequence<CodePoints> sequence) {
      for (Expression<CodePoints> part : sequence.parts()) {
        collect(part, sets);
      }
    } else if (expression instanceof Expression.Choice<CodePoints> choice) {
      for (Expression<CodePoints> branch : choice.branches()) {
        collect(branch, sets);
      }
    } else if (expression instanceof Expression.Repeat<CodePoints> repeat) {
      collect(repeat.body(), sets);
    }
  }

  int symbol(int codePoint) {
    return codePoint < ascii.length ? ascii[codePoint] : search(codePoint);
  }

  private int search(int codePoint) {
    int found = Arrays.binarySearch(starts, codePoint);
    return symbols[found >= 0 ? found : -found - 2];
  }

  @Override
  public int size() {
    return examples.length;
  }

  @Override
  public boolean admits(CodePoints label, int symbol) {
    return label.contains(examples[symbol]);
  }
}
