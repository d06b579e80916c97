package io.github.xsdbridge.constraints.internal.message;

import java.util.Locale;

/**
 * A way to break a schema rule. Each has one message key and one name by which users override it.
 */
public enum Problem {
  REQUIRED(Aspect.PRESENCE),
  REQUIRED_WITH(Aspect.PRESENCE),
  MIN_OCCURS(Aspect.PRESENCE),
  MAX_OCCURS(Aspect.EXCESS),
  PROHIBITED(Aspect.EXCESS),
  CHOICE_NONE(Aspect.PRESENCE),
  CHOICE_BOTH(Aspect.EXCESS),
  CHOICE_SEVERAL(Aspect.EXCESS),
  CHOICE_AT_MOST_ONE(Aspect.EXCESS),
  /** Counts as presence, because an item is often out of place only for want of an earlier one. */
  UNEXPECTED(Aspect.PRESENCE),
  SURPLUS(Aspect.EXCESS),
  INCOMPLETE(Aspect.PRESENCE),
  UNKNOWN_ELEMENT(Aspect.EXCESS),
  REPEATED(Aspect.EXCESS),
  MISPLACED(Aspect.EXCESS),
  UNKNOWN_ATTRIBUTE(Aspect.EXCESS),
  TEXT(Aspect.VALUE),
  NOT_NILLABLE(Aspect.PRESENCE),
  NIL_WITH_CONTENT(Aspect.VALUE),
  ABSTRACT(Aspect.VALUE),
  SUBSTITUTION(Aspect.VALUE),
  UNDECLARED(Aspect.VALUE),
  UNWRITABLE(Aspect.VALUE),
  CHARACTERS(Aspect.VALUE),
  TYPE(Aspect.VALUE),
  INTEGER(Aspect.VALUE),
  NUMBER(Aspect.VALUE),
  BOOLEAN(Aspect.VALUE),
  DATE(Aspect.VALUE),
  TIME(Aspect.VALUE),
  DATE_TIME(Aspect.VALUE),
  URI(Aspect.VALUE),
  UNION(Aspect.VALUE),
  TOO_MANY_DIGITS(Aspect.VALUE),
  LENGTH(Aspect.VALUE),
  MIN_LENGTH(Aspect.VALUE),
  MAX_LENGTH(Aspect.VALUE),
  PATTERN(Aspect.VALUE),
  ENUMERATION(Aspect.VALUE),
  FIXED(Aspect.VALUE),
  MIN_INCLUSIVE(Aspect.VALUE),
  MIN_EXCLUSIVE(Aspect.VALUE),
  MAX_INCLUSIVE(Aspect.VALUE),
  MAX_EXCLUSIVE(Aspect.VALUE),
  TOTAL_DIGITS(Aspect.VALUE),
  FRACTION_DIGITS(Aspect.VALUE),
  UNIQUE(Aspect.IDENTITY),
  KEY_MISSING(Aspect.REFERENCE),
  KEY_FIELD(Aspect.IDENTITY),
  KEYREF(Aspect.REFERENCE),
  ID(Aspect.IDENTITY),
  IDREF(Aspect.REFERENCE),
  ENTITY(Aspect.REFERENCE);

  /** What a problem is about. */
  public enum Aspect {
    VALUE,
    PRESENCE,
    EXCESS,
    IDENTITY,
    REFERENCE
  }

  public static final String KEY_PREFIX = "io.github.xsdbridge.";

  private final Aspect aspect;
  private final String ruleName;

  Problem(Aspect aspect) {
    this.aspect = aspect;
    StringBuilder camel = new StringBuilder();
    for (String word : name().split("_", -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      camel.append(camel.isEmpty() ? lower : word.charAt(0) + lower.substring(1));
    }
    this.ruleName = camel.toString();
  }

  public Aspect aspect() {
    return aspect;
  }

  /** The name in the recommendation's style: {@code maxLength}. */
  public String ruleName() {
    return ruleName;
  }

  /** Whether it is about something that is not there yet, which a draft may lack. */
  public boolean isAbsence() {
    return aspect == Aspect.PRESENCE || aspect == Aspect.REFERENCE;
  }

  /** Whether it is about how a value relates to others elsewhere in the tree. */
  public boolean isRelation() {
    return aspect == Aspect.IDENTITY || aspect == Aspect.REFERENCE;
  }
}
