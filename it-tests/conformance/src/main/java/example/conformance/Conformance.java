package example.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Prints each disagreement on a corpus, then a table by group. */
public final class Conformance {
  private static final int CHANGES_PER_DOCUMENT = 300;

  private Conformance() {}

  public static void main(String[] arguments) {
    java.util.logging.LogManager.getLogManager().reset();
    try {
      Predicate<String> wanted =
          java.util.regex.Pattern.compile(arguments.length > 1 ? arguments[1] : "").asPredicate();
      Map<String, Tally> groups = new TreeMap<>();
      Tally total = new Tally();
      for (Case given : Corpus.read(Path.of(arguments[0]))) {
        if (wanted.test(given.group() + "/" + given.id())) {
          Tally tally = Comparison.run(given, CHANGES_PER_DOCUMENT);
          tally.leftOut.forEach(System.out::println);
          tally.disagreements.forEach(System.out::println);
          groups.computeIfAbsent(given.group(), key -> new Tally()).add(tally);
          total.add(tally);
        }
      }
      if (groups.isEmpty()) {
        throw new IOException("No case matches.");
      }
      System.out.println(Tally.heading());
      groups.forEach((group, tally) -> System.out.println(tally.row(group)));
      System.out.println(total.row("all"));
      System.exit(total.disagreements.isEmpty() ? 0 : 1);
    } catch (IOException | java.util.regex.PatternSyntaxException e) {
      System.err.println("Cannot use the corpus: " + e);
      System.exit(2);
    }
  }
}
