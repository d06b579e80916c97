package io.github.xsdbridge.constraints.internal.message;

/**
 * A problem with the text for its message. A rule with fixed limits makes its breach once.
 *
 * @param wording a suffix of the message key, where a problem reads differently for bytes or items
 * @param limit what the rule demands
 * @param actual what was found, where the value itself does not show it
 */
public record Breach(Problem problem, String wording, String limit, String actual) {
  private static final int SHOWN_CHARACTERS = 200;

  public Breach {
    limit = shorten(limit);
    actual = shorten(actual);
  }

  public Breach(Problem problem) {
    this(problem, "");
  }

  public Breach(Problem problem, Object limit) {
    this(problem, limit, "");
  }

  public Breach(Problem problem, Object limit, Object actual) {
    this(problem, "", limit.toString(), actual.toString());
  }

  public String key() {
    return Problem.KEY_PREFIX + problem.ruleName() + wording;
  }

  public String template() {
    return "{" + key() + "}";
  }

  public static String shorten(String text) {
    if (text.length() <= SHOWN_CHARACTERS) {
      return text;
    }
    int end = SHOWN_CHARACTERS - 3;
    return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end)
        + "...";
  }

  /** Escapes text so that a message interpolator leaves it as it is. */
  public static String escape(String text) {
    return text.replace("\\", "\\\\").replace("{", "\\{").replace("}", "\\}").replace("$", "\\$");
  }
}
