package io.github.xsdbridge.constraints.internal.structure;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verdicts on counts and choices, which generated and hand-written constraints share. */
public final class Occurrence {
  private Occurrence() {}

  public static @Nullable Breach ofCount(int count, int min, int max) {
    if (count > max) {
      return max == 0
          ? new Breach(Problem.PROHIBITED)
          : new Breach(Problem.MAX_OCCURS, max == 1 ? ".one" : "", "" + max, "" + count);
    }
    return count < min
        ? new Breach(Problem.MIN_OCCURS, min == 1 ? ".one" : "", "" + min, "" + count)
        : null;
  }

  /** The breach of a choice that has the given branches, or null. */
  public static @Nullable Breach ofChoice(
      List<String> branches, List<String> present, boolean optional) {
    if (present.size() == 1 || (present.isEmpty() && optional)) {
      return null;
    }
    Problem problem;
    if (optional) {
      problem = Problem.CHOICE_AT_MOST_ONE;
    } else if (present.isEmpty()) {
      problem = Problem.CHOICE_NONE;
    } else {
      problem = branches.size() == 2 ? Problem.CHOICE_BOTH : Problem.CHOICE_SEVERAL;
    }
    return new Breach(problem, String.join(", ", branches), String.join(", ", present));
  }
}
