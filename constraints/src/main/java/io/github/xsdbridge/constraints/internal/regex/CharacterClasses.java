package io.github.xsdbridge.constraints.internal.regex;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The named sets of characters: multi-character escapes, Unicode categories and blocks. */
final class CharacterClasses {
  static final CodePoints WILDCARD = CodePoints.parse("A D").complement();

  private static final CodePoints SPACE = CodePoints.parse("9-A D 20");

  /** The general categories, each at the index that {@link Character#getType(int)} gives it. */
  private static final List<String> CATEGORIES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" ", -1));

  /** Blocks whose extent in XSD 1.0 part 2, F.1.1, is not that of today's Unicode. */
  private static final Map<String, String> BLOCKS =
      Map.of(
          "CJKUnifiedIdeographsExtensionA", "3400-4DB5",
          "CJKUnifiedIdeographsExtensionB", "20000-2A6D6",
          "HangulSyllables", "AC00-D7A3",
          "ArabicPresentationForms-B", "FE70-FEFE",
          "Specials", "FEFF FFF0-FFFD",
          "PrivateUse", "E000-F8FF F0000-FFFFD 100000-10FFFD");

  private static final Map<String, CodePoints> PROPERTIES = new ConcurrentHashMap<>();

  private CharacterClasses() {}

  /** The set for {@code \s}, {@code \D} and their like, or null where the letter names none. */
  static @Nullable CodePoints escape(int letter) {
    CodePoints set =
        switch (letter) {
          case 's', 'S' -> SPACE;
          case 'i', 'I' -> NameCharacters.FIRST;
          case 'c', 'C' -> NameCharacters.ANY;
          case 'd', 'D' -> category("Nd");
          case 'w', 'W' ->
              CodePoints.union(List.of(category("P"), category("Z"), category("C"))).complement();
          default -> null;
        };
    return set != null && Character.isUpperCase(letter) ? set.complement() : set;
  }

  /** The set for {@code \p{name}}, or null where there is no such category or block. */
  static @Nullable CodePoints property(String name) {
    if (name.startsWith("Is")) {
      return PROPERTIES.computeIfAbsent(name, key -> block(key.substring(2)));
    }
    boolean known =
        !name.isEmpty()
            && Character.isLetter(name.charAt(0))
            && CATEGORIES.stream().anyMatch(category -> category.startsWith(name));
    return known ? category(name) : null;
  }

  private static CodePoints category(String name) {
    return PROPERTIES.computeIfAbsent(
        name,
        key -> {
          boolean[] wanted = new boolean[CATEGORIES.size()];
          for (int type = 0; type < wanted.length; type++) {
            wanted[type] = CATEGORIES.get(type).startsWith(key);
          }
          return CodePoints.where(codePoint -> wanted[Character.getType(codePoint)], 1);
        });
  }

  private static @Nullable CodePoints block(String name) {
    String extent = BLOCKS.get(name);
    if (extent != null) {
      return CodePoints.parse(extent);
    }
    try {
      Character.UnicodeBlock block = Character.UnicodeBlock.forName(name);
      return CodePoints.where(codePoint -> block.equals(Character.UnicodeBlock.of(codePoint)), 16);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
