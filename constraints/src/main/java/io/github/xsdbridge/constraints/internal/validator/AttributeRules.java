package io.github.xsdbridge.constraints.internal.validator;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.datatype.BuiltInTypes;
import io.github.xsdbridge.constraints.internal.datatype.DecimalType;
import io.github.xsdbridge.constraints.internal.datatype.Pattern;
import io.github.xsdbridge.constraints.internal.datatype.Prefixes;
import io.github.xsdbridge.constraints.internal.datatype.Restriction;
import io.github.xsdbridge.constraints.internal.datatype.SimpleType;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.regex.Regex;
import io.github.xsdbridge.constraints.internal.structure.Occurrence;
import jakarta.validation.ConstraintDeclarationException;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the facets that a hand-written annotation describes, and applies them to plain Java values.
 */
final class AttributeRules {
  private static final BuiltInTypes TYPES = new BuiltInTypes(Limits.DEFAULT);

  private AttributeRules() {}

  static Function<@Nullable Object, @Nullable Breach> pattern(String regexp) {
    Pattern pattern;
    try {
      pattern = new Pattern(new Regex(regexp));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Bad @XsdPattern \"" + Breach.shorten(regexp) + "\": " + e.getMessage(), e);
    }
    return value -> {
      if (value == null) {
        return null;
      }
      if (!(value instanceof CharSequence)) {
        throw unfit("@XsdPattern", "text", value);
      }
      return pattern.holds(value, value.toString()) ? null : pattern.breach();
    };
  }

  static Function<@Nullable Object, @Nullable Breach> length(int min, int max) {
    SimpleType text = sized(TYPES.get("string"), min, max);
    SimpleType bytes = sized(TYPES.get("base64Binary"), min, max);
    SimpleType list = sized(TYPES.list(null, TYPES.get("string")), min, max);
    return value -> {
      if (value == null) {
        return null;
      }
      if (value instanceof CharSequence) {
        return text.checkValue(value.toString());
      }
      if (value instanceof byte[]) {
        return bytes.checkValue(value);
      }
      if (value instanceof List) {
        return list.checkValue(value);
      }
      throw unfit("@XsdLength", "text, byte arrays and lists", value);
    };
  }

  private static SimpleType sized(SimpleType base, int min, int max) {
    return min == max
        ? restrict(base, Map.of("length", min))
        : restrict(base, Map.of("minLength", min, "maxLength", max));
  }

  static Function<@Nullable Object, @Nullable Breach> digits(int total, int fraction) {
    SimpleType type =
        restrict(TYPES.get("decimal"), Map.of("totalDigits", total, "fractionDigits", fraction));
    return value -> {
      if (value == null) {
        return null;
      }
      if (value instanceof CharSequence) {
        return type.check(value.toString(), Prefixes.UNKNOWN);
      }
      BigDecimal number = DecimalType.valueOf(value);
      if (number == null) {
        throw unfit("@XsdDigits", "exact numbers and text", value);
      }
      return type.checkNumber(number);
    };
  }

  static Function<@Nullable Object, @Nullable Breach> occurs(int min, int max) {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(
          "@XsdOccurs needs 0 <= min <= max, but has min " + min + " and max " + max);
    }
    return value -> Occurrence.ofCount(count(value), min, max);
  }

  /** How many elements a value stands for. */
  static int count(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return (int) items.stream().filter(Objects::nonNull).count();
    }
    if (value instanceof Object[] items) {
      return count(Arrays.asList(items));
    }
    if (value == null) {
      return 0;
    }
    return value.getClass().isArray() && !(value instanceof byte[]) ? Array.getLength(value) : 1;
  }

  private static SimpleType restrict(SimpleType base, Map<String, Integer> facets) {
    Restriction restriction = new Restriction(base, Limits.DEFAULT);
    new TreeMap<>(facets)
        .descendingMap()
        .forEach(
            (name, limit) -> {
              try {
                restriction.facet(name, limit.toString(), Prefixes.UNKNOWN);
              } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                    "Bad " + name + " " + limit + ": " + e.getMessage(), e);
              }
            });
    return restriction.build(null);
  }

  private static ConstraintDeclarationException unfit(String constraint, String fit, Object value) {
    return new ConstraintDeclarationException(
        constraint + " applies to " + fit + ", not to " + value.getClass().getName());
  }
}
