package io.github.xsdbridge.constraints.internal.datatype;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.message.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

class BuiltInTypesTest {
  private static final BuiltInTypes TYPES = new BuiltInTypes(Limits.DEFAULT);
  private static final Map<String, javax.xml.validation.Validator> JDK = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      boolean,      1,                         TRUE
      decimal,      +.5,                       1e3
      integer,      -0,                        1.0
      unsignedLong, 18446744073709551615,      18446744073709551616
      float,        -INF,                      +INF
      double,       1.5E-3,                    1d
      duration,     -P1Y2M3DT4H5M6.7S,         P1YT
      dateTime,     2024-12-31T24:00:00+14:00, 2024-12-31T24:00:01
      date,         -12345-02-28,              0000-01-01
      date,         2000-02-29,                1900-02-29
      time,         23:59:59.999Z,             23:59:60
      gYearMonth,   2024-02Z,                  02024-02
      gMonthDay,    --02-29,                   --02-30
      gMonth,       --12,                      --13
      gDay,         ---31,                     ---32
      hexBinary,    0aFF,                      0aF
      base64Binary, QU JD RA==,                QUJDRB==
      anyURI,       http://[::1]:80/a?b[1]#c,  a#b#c
      anyURI,       ../é x,                    1:b
      anyURI,       file:///,                  http://
      QName,        a:b,                       a:b:c
      Name,         :a,                        -a
      NMTOKENS,     1 -,                       a/b
      """)
  void literals(String type, String good, String bad) {
    assertThat(TYPES.get(type).check(good, Prefixes.UNKNOWN)).isNull();
    assertThat(TYPES.get(type).check(bad, Prefixes.UNKNOWN)).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "decimal,1.0,+01",
    "float,0,-0",
    "double,NaN,NaN",
    "duration,P1D,PT24H",
    "dateTime,2024-01-01T01:00:00+01:00,2023-12-31T24:00:00Z",
    "hexBinary,0a,0A",
    "NMTOKENS,a  b,a b"
  })
  void equalValuesHaveEqualKeys(String type, String one, String other) {
    assertThat(TYPES.get(type).key(one, Prefixes.UNKNOWN))
        .isEqualTo(TYPES.get(type).key(other, Prefixes.UNKNOWN));
  }

  @Test
  void valuesOfDifferentPrimitivesDiffer() {
    assertThat(
            Stream.of("string", "anyURI", "decimal", "float", "double", "boolean")
                .map(type -> TYPES.get(type).key("1", Prefixes.UNKNOWN)))
        .doesNotHaveDuplicates();
  }

  @Test
  void hugeValuesAreRefusedOrComparedWithoutBeingSpeltOut() {
    SimpleType bounded =
        new Restriction(TYPES.get("decimal"), Limits.DEFAULT)
            .facet("maxInclusive", "5", Prefixes.UNKNOWN)
            .facet("pattern", ".*", Prefixes.UNKNOWN)
            .build(null);
    assertThat(bounded.checkNumber(new BigDecimal("1E+999999999")).problem())
        .isEqualTo(Problem.MAX_INCLUSIVE);
    assertThat(bounded.checkNumber(new BigDecimal("1E-999999999")).problem())
        .isEqualTo(Problem.TOO_MANY_DIGITS);
    assertThat(TYPES.get("integer").check("9".repeat(5_000_000), Prefixes.UNKNOWN).problem())
        .isEqualTo(Problem.TOO_MANY_DIGITS);
    SimpleType year =
        new Restriction(TYPES.get("duration"), Limits.DEFAULT)
            .facet("maxInclusive", "P1Y", Prefixes.UNKNOWN)
            .build(null);
    assertThat(year.check("P" + "9".repeat(40) + "D", Prefixes.UNKNOWN).problem())
        .isEqualTo(Problem.MAX_INCLUSIVE);
  }

  /** A valid literal with up to two characters inserted, removed or replaced. */
  @Provide
  Arbitrary<List<String>> nearLiterals() {
    Arbitrary<String> samples =
        Arbitraries.of(
            "decimal -12.50",
            "int 2147483647",
            "double 1.5E-3",
            "boolean true",
            "duration P1Y2M3DT4H5M6.7S",
            "dateTime 2024-02-29T23:59:59.5+01:00",
            "date 2023-02-28Z",
            "time 12:00:00",
            "gYearMonth 2024-12",
            "gMonthDay --04-30",
            "gDay ---09",
            "hexBinary 0AFF",
            "base64Binary QUJDRA==",
            "language de-CH",
            "NCName a.b");
    return Combinators.combine(samples, Arbitraries.randoms())
        .as(
            (sample, random) -> {
              StringBuilder literal = new StringBuilder(sample.substring(sample.indexOf(' ') + 1));
              String alphabet = "0123459-+.:ETZPYMS= a";
              for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(literal.length());
                literal.replace(
                    at,
                    at + random.nextInt(2),
                    random.nextInt(4) == 0
                        ? ""
                        : Character.toString(alphabet.charAt(random.nextInt(alphabet.length()))));
              }
              return List.of(sample.substring(0, sample.indexOf(' ')), literal.toString());
            });
  }

  @Property(seed = "1", tries = 20_000)
  void fuzzedLiteralsGetTheVerdictOfTheJdk(@ForAll("nearLiterals") List<String> sample)
      throws IOException, SAXException {
    assertThat(TYPES.get(sample.get(0)).check(sample.get(1), Prefixes.UNKNOWN) == null)
        .isEqualTo(jdkAccepts(sample.get(0), sample.get(1)));
  }

  private static boolean jdkAccepts(String type, String literal) throws IOException, SAXException {
    if (!JDK.containsKey(type)) {
      String schema =
          "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='v' type='"
              + type
              + "'/></schema>";
      JDK.put(
          type,
          SchemaFactory.newDefaultInstance()
              .newSchema(new StreamSource(new StringReader(schema)))
              .newValidator());
    }
    try {
      JDK.get(type).validate(new StreamSource(new StringReader("<v>" + literal + "</v>")));
      return true;
    } catch (SAXException invalid) {
      return false;
    }
  }
}
