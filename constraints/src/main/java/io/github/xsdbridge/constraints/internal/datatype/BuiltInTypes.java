package io.github.xsdbridge.constraints.internal.datatype;

import static java.util.Objects.requireNonNull;

import io.github.xsdbridge.constraints.XsdLimit;
import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.constraints.internal.regex.Regex;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The built-in simple types of XSD 1.0 part 2, section 3, from which a schema derives its own. */
public final class BuiltInTypes {
  private static final Regex INTEGER = new Regex("[+\\-]?[0-9]+");
  private static final Regex LANGUAGE = new Regex("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");
  private static final Regex NAME = new Regex("\\i\\c*");
  private static final Regex NMTOKEN = new Regex("\\c+");

  private final Map<String, SimpleType> types = new HashMap<>();
  private final Limits limits;
  private final SimpleType anySimpleType;

  public BuiltInTypes(Limits limits) {
    this.limits = limits;
    anySimpleType =
        new SimpleType(
            name("anySimpleType"),
            null,
            atomic(StringType.INSTANCE, new Breach(Problem.CHARACTERS)),
            WhiteSpace.PRESERVE,
            List.of(),
            SimpleType.Role.NONE);
    add(anySimpleType);
    primitives();
    strings();
    integers();
  }

  public static QName name(String localName) {
    return new QName(XMLConstants.W3C_XML_SCHEMA_NS_URI, localName);
  }

  public @Nullable SimpleType find(String localName) {
    return types.get(localName);
  }

  public SimpleType get(String localName) {
    return requireNonNull(types.get(localName), localName);
  }

  public SimpleType list(@Nullable QName name, SimpleType item) {
    return new SimpleType(
        name,
        anySimpleType,
        new Variety.ListOf(item),
        WhiteSpace.COLLAPSE,
        List.of(),
        SimpleType.Role.NONE);
  }

  public SimpleType union(@Nullable QName name, List<SimpleType> members) {
    return new SimpleType(
        name,
        anySimpleType,
        new Variety.Union(members),
        WhiteSpace.PRESERVE,
        List.of(),
        SimpleType.Role.NONE);
  }

  private void primitives() {
    primitive("string", StringType.INSTANCE, Problem.TYPE);
    primitive("boolean", BooleanType.INSTANCE, Problem.BOOLEAN);
    primitive("decimal", DecimalType.INSTANCE, Problem.NUMBER);
    primitive("float", FloatingType.FLOAT, Problem.NUMBER);
    primitive("double", FloatingType.DOUBLE, Problem.NUMBER);
    primitive("duration", DurationType.INSTANCE, Problem.TYPE);
    primitive("hexBinary", BinaryType.HEX, Problem.TYPE);
    primitive("base64Binary", BinaryType.BASE64, Problem.TYPE);
    primitive("anyURI", AnyUriType.INSTANCE, Problem.URI);
    primitive("QName", QNameType.INSTANCE, Problem.TYPE);
    primitive("NOTATION", QNameType.INSTANCE, Problem.TYPE);
    Map<CalendarType, Problem> worded =
        Map.of(
            CalendarType.DATE,
            Problem.DATE,
            CalendarType.TIME,
            Problem.TIME,
            CalendarType.DATE_TIME,
            Problem.DATE_TIME);
    for (CalendarType type : CalendarType.values()) {
      primitive(type.typeName(), type, worded.getOrDefault(type, Problem.TYPE));
    }
  }

  private void strings() {
    add(
        restrict("string")
            .facet("whiteSpace", "replace", Prefixes.UNKNOWN)
            .build(name("normalizedString")));
    add(
        restrict("normalizedString")
            .facet("whiteSpace", "collapse", Prefixes.UNKNOWN)
            .build(name("token")));
    lexical("language", "token", LANGUAGE, Problem.TYPE, SimpleType.Role.NONE);
    lexical("NMTOKEN", "token", NMTOKEN, Problem.TYPE, SimpleType.Role.NONE);
    lexical("Name", "token", NAME, Problem.TYPE, SimpleType.Role.NONE);
    lexical("NCName", "Name", QNameType.NC_NAME, Problem.TYPE, SimpleType.Role.NONE);
    lexical("ID", "NCName", QNameType.NC_NAME, Problem.TYPE, SimpleType.Role.ID);
    lexical("IDREF", "NCName", QNameType.NC_NAME, Problem.TYPE, SimpleType.Role.IDREF);
    lexical("ENTITY", "NCName", QNameType.NC_NAME, Problem.TYPE, SimpleType.Role.ENTITY);
    Map.of("NMTOKENS", "NMTOKEN", "IDREFS", "IDREF", "ENTITIES", "ENTITY")
        .forEach(
            (plural, item) ->
                add(
                    new Restriction(list(null, get(item)), limits)
                        .facet("minLength", "1", Prefixes.UNKNOWN)
                        .build(name(plural))));
  }

  private void integers() {
    lexical("integer", "decimal", INTEGER, Problem.INTEGER, SimpleType.Role.NONE);
    range("nonPositiveInteger", "integer", null, 0);
    range("negativeInteger", "nonPositiveInteger", null, -1);
    range("long", "integer", Long.MIN_VALUE, Long.MAX_VALUE);
    range("int", "long", Integer.MIN_VALUE, Integer.MAX_VALUE);
    range("short", "int", Short.MIN_VALUE, Short.MAX_VALUE);
    range("byte", "short", Byte.MIN_VALUE, Byte.MAX_VALUE);
    range("nonNegativeInteger", "integer", 0, null);
    range("positiveInteger", "nonNegativeInteger", 1, null);
    range(
        "unsignedLong",
        "nonNegativeInteger",
        null,
        BigInteger.TWO.pow(64).subtract(BigInteger.ONE));
    range("unsignedInt", "unsignedLong", null, 0xFFFF_FFFFL);
    range("unsignedShort", "unsignedInt", null, 0xFFFF);
    range("unsignedByte", "unsignedShort", null, 0xFF);
  }

  private void primitive(String name, Primitive primitive, Problem malformed) {
    WhiteSpace whiteSpace =
        primitive == StringType.INSTANCE ? WhiteSpace.PRESERVE : WhiteSpace.COLLAPSE;
    add(
        new SimpleType(
            name(name),
            anySimpleType,
            atomic(primitive, new Breach(malformed, name)),
            whiteSpace,
            List.of(),
            SimpleType.Role.NONE));
  }

  private Variety.Atomic atomic(Primitive primitive, Breach malformed) {
    return new Variety.Atomic(
        primitive,
        null,
        malformed,
        primitive instanceof Primitive.Ordered
            ? limits.of(XsdLimit.NUMBER_DIGITS)
            : Integer.MAX_VALUE);
  }

  private void lexical(
      String name, String base, Regex literals, Problem malformed, SimpleType.Role role) {
    Variety.Atomic wider = (Variety.Atomic) get(base).variety();
    add(
        restrict(base)
            .build(
                name(name),
                new Variety.Atomic(
                    wider.primitive(), literals, new Breach(malformed, name), wider.longest()),
                role));
  }

  private void range(String name, String base, @Nullable Number min, @Nullable Number max) {
    Restriction restriction = restrict(base);
    if (min != null) {
      restriction.facet("minInclusive", min.toString(), Prefixes.UNKNOWN);
    }
    if (max != null) {
      restriction.facet("maxInclusive", max.toString(), Prefixes.UNKNOWN);
    }
    add(restriction.build(name(name)));
  }

  private Restriction restrict(String base) {
    return new Restriction(get(base), limits);
  }

  private void add(SimpleType type) {
    types.put(requireNonNull(type.name()).getLocalPart(), type);
  }
}
