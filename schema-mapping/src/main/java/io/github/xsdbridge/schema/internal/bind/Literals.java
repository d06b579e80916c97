package io.github.xsdbridge.schema.internal.bind;

import io.github.xsdbridge.constraints.XsdLimit;
import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.datatype.BuiltInTypes;
import io.github.xsdbridge.constraints.internal.datatype.CalendarType;
import io.github.xsdbridge.constraints.internal.datatype.DecimalType;
import io.github.xsdbridge.constraints.internal.datatype.Prefixes;
import io.github.xsdbridge.constraints.internal.message.Breach;
import jakarta.xml.bind.annotation.XmlEnumValue;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.UUID;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The text, and the xsi:type, that JAXB writes for Java values. */
public final class Literals {
  private static final Map<Class<?>, String> TYPE_NAMES =
      Map.ofEntries(
          Map.entry(String.class, "string"),
          Map.entry(Boolean.class, "boolean"),
          Map.entry(Byte.class, "byte"),
          Map.entry(Short.class, "short"),
          Map.entry(Integer.class, "int"),
          Map.entry(Long.class, "long"),
          Map.entry(Float.class, "float"),
          Map.entry(Double.class, "double"),
          Map.entry(BigInteger.class, "integer"),
          Map.entry(BigDecimal.class, "decimal"),
          Map.entry(Character.class, "unsignedShort"),
          Map.entry(QName.class, "QName"),
          Map.entry(Duration.class, "duration"),
          Map.entry(byte[].class, "base64Binary"),
          Map.entry(Calendar.class, "dateTime"),
          Map.entry(Date.class, "dateTime"),
          Map.entry(URL.class, "anyURI"),
          Map.entry(URI.class, "string"),
          Map.entry(UUID.class, "string"),
          Map.entry(File.class, "string"),
          Map.entry(Class.class, "string"));

  private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();

  /** JAXB passes over null in other lists, but fails on it among IDREFs. */
  public static final Breach NULL_REFERENCE =
      new Unwritable("a list of references has a null entry").breach();

  /** Text with the prefixes that its qualified names need. */
  public record Literal(String text, Prefixes prefixes) {}

  private final Bindings bindings;
  private final Limits limits;

  public Literals(Bindings bindings, Limits limits) {
    this.bindings = bindings;
    this.limits = limits;
  }

  /** The xsi:type of a value that is no bean, or null where it has none. */
  public static @Nullable QName typeName(Object value) {
    if (value instanceof Enum<?> constant) {
      return typeNameOfEnum(constant.getDeclaringClass());
    }
    if (value instanceof XMLGregorianCalendar calendar) {
      CalendarType type = CalendarType.of(calendar);
      return type == null ? null : BuiltInTypes.name(type.typeName());
    }
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      String name = TYPE_NAMES.get(type);
      if (name != null) {
        return BuiltInTypes.name(name);
      }
    }
    return null;
  }

  public static @Nullable QName typeNameOfEnum(Class<?> type) {
    return Names.typeName(type);
  }

  /** The literal of a value; null for an IDREF whose target has no ID. */
  public @Nullable Literal print(Object value, Form form) throws Unwritable {
    if (value instanceof String text && !form.idref()) {
      return new Literal(text, Prefixes.UNKNOWN);
    }
    Map<String, String> namespaces = new HashMap<>();
    StringJoiner tokens = new StringJoiner(" ");
    for (Object item : form.list() ? Property.items(value) : List.of(value)) {
      if (item == null && form.idref()) {
        throw new Unwritable(NULL_REFERENCE.actual());
      }
      Object written =
          item != null && form.list() && form.adapter() != null
              ? form.adapter().marshal(item)
              : item;
      if (written != null) {
        String token = form.idref() ? id(written) : token(written, form, namespaces);
        if (token == null) {
          return null;
        }
        tokens.add(token);
      }
    }
    return new Literal(
        tokens.toString(),
        namespaces.isEmpty() ? Prefixes.UNKNOWN : prefix -> namespaces.getOrDefault(prefix, ""));
  }

  private @Nullable String id(Object target) throws Unwritable {
    ClassBinding binding = bindings.nearest(target.getClass());
    Property identifier = binding == null ? null : binding.identifier();
    Object id = identifier == null ? null : identifier.written(identifier.accessor().read(target));
    return id == null ? null : id.toString();
  }

  private String token(Object value, Form form, Map<String, String> namespaces) throws Unwritable {
    if (value instanceof Enum<?> constant) {
      return literal(constant);
    }
    if (value instanceof BigDecimal number) {
      if (DecimalType.isLongerThan(number, limits.of(XsdLimit.NUMBER_DIGITS))) {
        throw new Unwritable(
            "a number has too many digits. " + limits.explain(XsdLimit.NUMBER_DIGITS));
      }
      return number.toPlainString();
    }
    if (value instanceof Double || value instanceof Float) {
      return value.toString().replace("Infinity", "INF");
    }
    if (value instanceof Character character) {
      return Integer.toString(character);
    }
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    if (value instanceof Class<?> type) {
      return type.getName();
    }
    if (value instanceof QName name) {
      return qualified(name, namespaces);
    }
    if (value instanceof XMLGregorianCalendar calendar) {
      return calendar(calendar, form.calendar());
    }
    if (value instanceof Calendar calendar) {
      return instant(calendar.toInstant(), calendar.getTimeZone(), null);
    }
    if (value instanceof Date date) {
      return instant(
          millis(date),
          TimeZone.getDefault(),
          form.calendar() == CalendarType.DATE ? CalendarType.DATE : null);
    }
    if (typeName(value) != null || value instanceof CharSequence) {
      return value.toString();
    }
    return valueOfBean(value);
  }

  @SuppressWarnings("JavaUtilDate") // java.sql.Date refuses toInstant.
  private static java.time.Instant millis(Date date) {
    return java.time.Instant.ofEpochMilli(date.getTime());
  }

  /** xjc can make a class of a simple type, with the text in its {@code @XmlValue}. */
  private String valueOfBean(Object bean) throws Unwritable {
    ClassBinding binding = bindings.nearest(bean.getClass());
    Property property =
        binding == null
            ? null
            : binding.properties().stream()
                .filter(candidate -> candidate.kind() == Property.Kind.VALUE)
                .findFirst()
                .orElse(null);
    if (property == null) {
      throw new Unwritable("JAXB has no text for " + bean.getClass().getName());
    }
    Object value = property.written(property.accessor().read(bean));
    if (value == null) {
      throw new Unwritable(property + " is null");
    }
    Literal literal = print(value, property.tags().get(0).form());
    return literal == null ? "" : literal.text();
  }

  private static String qualified(QName name, Map<String, String> namespaces) {
    String prefix = name.getNamespaceURI().isEmpty() ? "" : name.getPrefix();
    if (!name.getNamespaceURI().isEmpty()
        && (prefix.isEmpty()
            || !namespaces
                .getOrDefault(prefix, name.getNamespaceURI())
                .equals(name.getNamespaceURI()))) {
      prefix = "ns" + (namespaces.size() + 1);
    }
    namespaces.put(prefix, name.getNamespaceURI());
    return prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
  }

  private static String calendar(XMLGregorianCalendar calendar, @Nullable CalendarType cut) {
    if (cut != null) {
      return cut.print(calendar);
    }
    // JAXB fails on fields that make no type. An empty text would vanish in a list, so this is one
    // that no date type takes.
    return CalendarType.of(calendar) == null ? "?" : calendar.toXMLFormat();
  }

  private static String instant(
      java.time.Instant instant, TimeZone zone, @Nullable CalendarType cut) {
    GregorianCalendar gregorian = new GregorianCalendar(zone, Locale.ROOT);
    gregorian.setTimeInMillis(instant.toEpochMilli());
    XMLGregorianCalendar calendar = DATATYPES.newXMLGregorianCalendar(gregorian);
    if (calendar.getMillisecond() == 0) {
      calendar.setFractionalSecond(null);
    }
    if (cut != null) {
      calendar.setTimezone(DatatypeConstants.FIELD_UNDEFINED);
    }
    return calendar(calendar, cut);
  }

  public static String literal(Enum<?> constant) {
    try {
      XmlEnumValue annotation =
          constant.getDeclaringClass().getField(constant.name()).getAnnotation(XmlEnumValue.class);
      return annotation == null ? constant.name() : annotation.value();
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("An enum constant has no field", e);
    }
  }
}
