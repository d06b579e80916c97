package io.github.xsdbridge.constraints.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of Unicode code points. */
public final class CodePoints {
  private static final int END = Character.MAX_CODE_POINT + 1;

  /** Ascending; a code point is in the set where an odd number of edges are at or below it. */
  private final int[] edges;

  private CodePoints(int[] edges) {
    this.edges = edges;
  }

  static CodePoints range(int first, int last) {
    return new CodePoints(new int[] {first, last + 1});
  }

  static CodePoints of(int codePoint) {
    return range(codePoint, codePoint);
  }

  /** Reads hexadecimal code points and ranges, such as {@code "9-A D 20"}. */
  static CodePoints parse(String ranges) {
    List<CodePoints> parts = new ArrayList<>();
    for (String range : ranges.strip().split("\\s+", -1)) {
      int dash = range.indexOf('-');
      int last = Integer.parseInt(range.substring(dash + 1), 16);
      parts.add(range(dash < 0 ? last : Integer.parseInt(range.substring(0, dash), 16), last));
    }
    return union(parts);
  }

  /** The code points that pass a test which is the same within each aligned run of {@code step}. */
  static CodePoints where(IntPredicate test, int step) {
    IntStream.Builder edges = IntStream.builder();
    boolean inside = false;
    for (int codePoint = 0; codePoint <= END; codePoint += step) {
      if ((codePoint < END && test.test(codePoint)) != inside) {
        edges.add(codePoint);
        inside = !inside;
      }
    }
    return new CodePoints(edges.build().toArray());
  }

  static CodePoints union(List<CodePoints> sets) {
    List<int[]> ranges = new ArrayList<>();
    for (CodePoints set : sets) {
      for (int i = 0; i < set.edges.length; i += 2) {
        ranges.add(new int[] {set.edges[i], set.edges[i + 1]});
      }
    }
    ranges.sort(Comparator.comparingInt(range -> range[0]));
    int[] edges = new int[ranges.size() * 2];
    int size = 0;
    for (int[] range : ranges) {
      if (size > 0 && range[0] <= edges[size - 1]) {
        edges[size - 1] = Math.max(edges[size - 1], range[1]);
      } else {
        edges[size++] = range[0];
        edges[size++] = range[1];
      }
    }
    return new CodePoints(Arrays.copyOf(edges, size));
  }

  CodePoints complement() {
    IntStream.Builder flipped = IntStream.builder();
    if (!contains(0)) {
      flipped.add(0);
    }
    Arrays.stream(edges).filter(edge -> edge != 0 && edge != END).forEach(flipped);
    if (!contains(END - 1)) {
      flipped.add(END);
    }
    return new CodePoints(flipped.build().toArray());
  }

  CodePoints minus(CodePoints other) {
    return union(List.of(complement(), other)).complement();
  }

  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(edges, codePoint);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  IntStream edges() {
    return Arrays.stream(edges).filter(edge -> edge < END);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodePoints that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }
}
