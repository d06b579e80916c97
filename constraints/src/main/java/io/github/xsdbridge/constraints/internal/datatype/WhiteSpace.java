package io.github.xsdbridge.constraints.internal.datatype;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whiteSpace facet (XSD 1.0 part 2, 4.3.6), and the scan for characters that XML forbids. */
public enum WhiteSpace {
  PRESERVE,
  REPLACE,
  COLLAPSE;

  /** The normalised text, or null where it has a character that XML 1.0 cannot carry. */
  public @Nullable String normalize(String text) {
    boolean normal = true;
    int last = text.length() - 1;
    for (int i = 0; i <= last; i++) {
      char c = text.charAt(i);
      if (c > ' ' && c < Character.MIN_SURROGATE) {
        continue;
      }
      if (c == ' ') {
        if (this == COLLAPSE && (i == 0 || i == last || text.charAt(i + 1) == ' ')) {
          normal = false;
        }
      } else if (isSpace(c)) {
        normal = false;
      } else if (Character.isHighSurrogate(c)
          && i < last
          && Character.isLowSurrogate(text.charAt(i + 1))) {
        i++;
      } else if (c <= Character.MAX_SURROGATE || c > 0xFFFD) {
        return null;
      }
    }
    return normal || this == PRESERVE ? text : rewrite(text);
  }

  private String rewrite(String text) {
    return this == COLLAPSE
        ? String.join(" ", tokens(text))
        : text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }

  /** The parts of a text between white space. */
  public static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || isSpace(text.charAt(i))) {
        if (i > start) {
          tokens.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return tokens;
  }

  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }
}
