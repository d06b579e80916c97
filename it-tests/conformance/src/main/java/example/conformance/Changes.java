package example.conformance;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Draws, for a slot, a value that an application might put there by design or by mistake. */
final class Changes {
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "1.5",
          "a",
          "A B",
          "true",
          "2024-02-30",
          "x:y",
          "é",
          "\t7\n",
          "\u0007",
          "z".repeat(71));
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "99",
          "100",
          "256",
          "0.5",
          "0.001",
          "1.000000",
          "65536",
          "123456789012345678901234567890");

  private final Random random;

  /**
   * The plain values of the document by class. Moving them about makes duplicate keys and near
   * misses.
   */
  private final Map<Class<?>, List<Object>> seen = new HashMap<>();

  Changes(List<Slot> slots, Random random) {
    this.random = random;
    slots.stream()
        .map(Slot::value)
        .filter(
            value ->
                value instanceof String
                    || value instanceof Number
                    || value instanceof QName
                    || value instanceof Duration)
        .forEach(
            value -> seen.computeIfAbsent(value.getClass(), key -> new ArrayList<>()).add(value));
  }

  @Nullable Object next(Slot slot) {
    Object value = slot.value();
    if (value == null) {
      return slot.reference() ? null : fresh(slot.type());
    }
    if (!slot.type().isPrimitive() && random.nextInt(5) == 0) {
      return null;
    }
    List<Object> alike = seen.get(value.getClass());
    return alike != null && random.nextInt(4) == 0 ? pick(alike) : altered(value);
  }

  private @Nullable Object fresh(Class<?> type) {
    if (type.isEnum()) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    }
    if (type == String.class) {
      return pick(TEXTS);
    }
    try {
      return Slot.isBean(type) && !Modifier.isAbstract(type.getModifiers())
          ? type.getConstructor().newInstance()
          : type == Boolean.class ? (Object) true : number(type, new BigDecimal(pick(NUMBERS)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private @Nullable Object altered(Object value) {
    if (value instanceof String text) {
      return random.nextBoolean() ? pick(TEXTS) : splice(text);
    }
    if (value instanceof Number number) {
      boolean near = random.nextBoolean() && Double.isFinite(number.doubleValue());
      return number(
          value.getClass(),
          near
              ? new BigDecimal(number.toString()).add(BigDecimal.valueOf(random.nextInt(5) - 2L))
              : new BigDecimal(pick(NUMBERS)));
    }
    if (value instanceof List<?> list) {
      return rearranged(list);
    }
    if (value instanceof Object[] array) {
      return rearranged(Arrays.asList(array)).toArray(Arrays.copyOf(array, 0));
    }
    if (value instanceof byte[] bytes) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length + 3));
    }
    if (value instanceof Boolean flag) {
      return !flag;
    }
    if (value instanceof Enum<?> constant) {
      return fresh(constant.getDeclaringClass());
    }
    if (value instanceof Duration duration) {
      return random.nextBoolean() ? duration.negate() : duration.multiply(random.nextInt(4));
    }
    return value instanceof XMLGregorianCalendar calendar
        ? moved((XMLGregorianCalendar) calendar.clone())
        : value;
  }

  private String splice(String text) {
    int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
    return random.nextBoolean()
        ? text.substring(0, at)
        : text.substring(0, at) + pick(TEXTS) + text.substring(at);
  }

  private List<@Nullable Object> rearranged(List<?> list) {
    List<@Nullable Object> changed = new ArrayList<>(list);
    int at = random.nextInt(Math.max(1, changed.size()));
    switch (changed.isEmpty() ? 0 : random.nextInt(4)) {
      case 0 -> changed.clear();
      case 1 -> changed.remove(at);
      case 2 -> changed.addAll(at, Collections.nCopies(1 + random.nextInt(4), pick(changed)));
      default -> Collections.swap(changed, at, random.nextInt(changed.size()));
    }
    return changed;
  }

  private XMLGregorianCalendar moved(XMLGregorianCalendar calendar) {
    switch (random.nextInt(4)) {
      case 0 -> calendar.setYear(1950 + random.nextInt(100));
      case 1 -> calendar.setDay(28 + random.nextInt(4));
      case 2 ->
          calendar.setTimezone(
              random.nextBoolean()
                  ? DatatypeConstants.FIELD_UNDEFINED
                  : 60 * (random.nextInt(25) - 12));
      default ->
          calendar.setTime(
              DatatypeConstants.FIELD_UNDEFINED,
              DatatypeConstants.FIELD_UNDEFINED,
              DatatypeConstants.FIELD_UNDEFINED);
    }
    return calendar;
  }

  private static @Nullable Object number(Class<?> type, BigDecimal number) {
    Map<Class<?>, Supplier<Object>> conversions =
        Map.of(
            BigDecimal.class,
            () -> number,
            BigInteger.class,
            number::toBigInteger,
            Long.class,
            number::longValue,
            Integer.class,
            number::intValue,
            Short.class,
            number::shortValue,
            Byte.class,
            number::byteValue,
            Double.class,
            number::doubleValue,
            Float.class,
            number::floatValue);
    return conversions.containsKey(type) ? conversions.get(type).get() : null;
  }

  private <T extends @Nullable Object> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
