package io.github.xsdbridge;

import static io.github.xsdbridge.Example.set;
import static io.github.xsdbridge.Example.simple;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ConstraintViolation;
import jakarta.xml.bind.JAXBElement;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static Example value(String base, String facets) throws Exception {
    return Example.root(
        "<xs:sequence><xs:element name='v' type='t'/></xs:sequence>", simple("t", base, facets));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      xs:positiveInteger | ""                                   | 1           | 0           | must be at least 1
      xs:unsignedByte    | ""                                   | 255         | 256         | must be at most 255
      xs:NCName          | ""                                   | é.1         | a:b         | must be a valid NCName
      xs:language        | ""                                   | de-CH       | de_CH       | must be a valid language
      xs:anyURI          | ""                                   | a b/c?d#e   | a%zz        | must be a valid URI
      xs:date            | ""                                   | 2024-02-29  | 2024-02     | must be a valid date
      xs:dateTime        | ""                                   | 2024-01-01T00:00:00 | 2024-01-01 | must be a valid date with a time of day
      xs:token           | <xs:length value='3'/>               | " a   b "   | ab          | must be exactly 3 characters long
      xs:string          | <xs:minLength value='1'/>            | " "         | ""          | must not be empty
      xs:hexBinary       | <xs:maxLength value='2'/>            | 0AFF        | 0AFF00      | must be at most 2 bytes long
      xs:NMTOKENS        | <xs:maxLength value='2'/>            | a b         | a b c       | must have at most 2 values
      xs:decimal         | <xs:totalDigits value='3'/>          | 0012.300    | 1234        | must have at most 3 digits
      xs:decimal         | <xs:fractionDigits value='2'/>       | 1.500       | 1.505       | must have at most 2 decimal places
      xs:decimal         | <xs:minExclusive value='0'/>         | 0.001       | 0.0         | must be greater than 0
      xs:double          | <xs:maxInclusive value='1'/>         | -INF        | NaN         | must be at most 1
      xs:duration        | <xs:maxInclusive value='P1M'/>       | P27D        | P30D        | must be at most P1M
      xs:dateTime        | <xs:maxExclusive value='2040-01-01T00:00:00Z'/> | 2039-12-31T09:00:00 | 2039-12-31T11:00:00 | must be less than 2040-01-01T00:00:00Z
      xs:integer         | <xs:enumeration value='01'/><xs:enumeration value='7'/> | 1 | 2 | must be one of 01, 7
      xs:string          | <xs:pattern value='^[a-z-[aeiou]]$'/> | ^x$        | ^e$         | must match the pattern ^[a-z-[aeiou]]$
      xs:int             | <xs:pattern value='\\d{3}'/>         | 100         | 007         | must match the pattern \\d{3}
      """)
  void aTypeAcceptsOneValueAndRefusesAnother(
      String base, String facets, String good, String bad, String message) throws Exception {
    Example example = value(base, facets);
    assertThat(example.violations("<root><v>" + good + "</v></root>")).isEmpty();
    assertThat(example.violations("<root><v>" + bad + "</v></root>"))
        .containsExactly("v: " + message);
  }

  @Test
  void everyStepOfAChainHoldsAndOneFaultGivesOneViolation() throws Exception {
    Example example =
        Example.root(
            "<xs:attribute name='a' type='narrow'/>",
            simple(
                    "wide",
                    "xs:string",
                    "<xs:pattern value='[A-Z]+'/><xs:pattern value='\\d+'/><xs:maxLength value='9'/>")
                + simple("narrow", "wide", "<xs:pattern value='.{2,}'/><xs:maxLength value='3'/>"));
    assertThat(example.violations("<root a='12'/>")).isEmpty();
    assertThat(example.violations("<root a='A1'/>"))
        .containsExactly("a: must match the pattern [A-Z]+|\\d+");
    assertThat(example.violations("<root a='A'/>"))
        .containsExactly("a: must match the pattern .{2,}");
    assertThat(example.violations("<root a='breaks them all'/>"))
        .containsExactly("a: must be at most 3 characters long");
  }

  @Test
  void lengthCountsCharactersNotUtf16Units() throws Exception {
    Example example = value("xs:string", "<xs:maxLength value='1'/>");
    assertThat(example.inGroups(example.read("<root><v>\uD83D\uDE00</v></root>"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\u0001", "\uFFFE", "\uD83D"})
  void onlyXmlCharactersPass(String text) throws Exception {
    Example example = value("xs:string", "");
    assertThat(example.inGroups(set(example.create("Root"), "v", text)))
        .containsExactly(
            "v: must not contain control characters or other characters that XML forbids");
  }

  @Test
  void listsUnionsAndFixedValues() throws Exception {
    Example example =
        Example.root(
            """
        <xs:attribute name='list'><xs:simpleType><xs:list itemType='small'/></xs:simpleType></xs:attribute>
        <xs:attribute name='union'><xs:simpleType><xs:union memberTypes='xs:date small'/></xs:simpleType></xs:attribute>
        <xs:attribute name='fixed' type='xs:decimal' fixed='2.0'/>""",
            simple("small", "xs:int", "<xs:maxInclusive value='9'/>"));
    assertThat(example.violations("<root list='1 9' union='2024-01-01' fixed='2'/>")).isEmpty();
    assertThat(example.violations("<root list='1 10' union='10' fixed='2.1'/>"))
        .containsExactly(
            "fixed: must be 2.0",
            "list: must be at most 9",
            "union: must be a valid value of one of: date, small");
  }

  @Test
  void aCalendarIsCutToItsTypeAndMayHoldADayThatDoesNotExist() throws Exception {
    Example example = Example.root("<xs:attribute name='day' type='xs:date'/>");
    XMLGregorianCalendar calendar =
        DatatypeFactory.newInstance().newXMLGregorianCalendar("2024-02-29T10:00:00-03:30");
    Object root = set(example.create("Root"), "day", calendar);
    assertThat(example.violations(root)).isEmpty();
    calendar.setDay(30);
    assertThat(example.violations(root)).containsExactly("day: must be a valid date");
  }

  @Test
  void aCalendarWithNoFieldsDoesNotVanishFromAList() throws Exception {
    Example example =
        Example.root(
            "<xs:attribute name='days'><xs:simpleType><xs:list itemType='xs:gDay'/></xs:simpleType></xs:attribute>");
    Object root =
        set(
            example.read("<root days='---01 ---02'/>"),
            "days.0",
            DatatypeFactory.newInstance().newXMLGregorianCalendar());
    assertThat(example.inGroups(root)).containsExactly("days: must be a valid gDay");
  }

  @Test
  void aRestrictionNarrowsAJavaEnum() throws Exception {
    Example example =
        Example.root(
            "<xs:attribute name='c'><xs:simpleType><xs:restriction base='colour'><xs:pattern value='r.*'/></xs:restriction></xs:simpleType></xs:attribute>",
            simple(
                "colour",
                "xs:token",
                "<xs:enumeration value='red'/><xs:enumeration value='blue'/>"));
    assertThat(example.violations("<root c='red'/>")).isEmpty();
    assertThat(example.violations("<root c='blue'/>"))
        .containsExactly("c: must match the pattern r.*");
  }

  @Test
  void anEmptyElementTakesItsDefault() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='a' type='t' default='abc'/><xs:element name='b' type='t'/></xs:sequence>",
            simple("t", "xs:string", "<xs:length value='3'/>"));
    assertThat(example.violations(set(set(example.create("Root"), "a", ""), "b", "")))
        .containsExactly("b: must be exactly 3 characters long");
  }

  @Test
  void eachItemOfAListIsCheckedWhereItStands() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='n' type='xs:NCName' maxOccurs='3'/></xs:sequence>");
    Object root = example.read("<root><n>a</n><n>1</n></root>");
    assertThat(example.violations(root))
        .containsExactly("n[1].<list element>: must be a valid NCName");
    assertThat(example.validator().validate(root))
        .extracting(ConstraintViolation::getInvalidValue)
        .containsExactly("1");
  }

  @Test
  void aBoxedPrimitiveGivesOneViolationInADocument() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='in'><xs:complexType><xs:attribute name='n' type='xs:unsignedShort' use='required'/></xs:complexType></xs:element></xs:sequence>");
    assertThat(example.violations("<root><in n='70000'/></root>"))
        .containsExactly("in.n: must be at most 65535");
  }

  @Test
  void aReceiverCanTurnOffPatternsOnPrintedValues() throws Exception {
    Example example =
        Example.root(
                "<xs:attribute name='n' type='n'/><xs:attribute name='s' type='s'/>",
                simple("n", "xs:int", "<xs:pattern value='\\d{3}'/><xs:maxInclusive value='500'/>")
                    + simple("s", "xs:string", "<xs:pattern value='\\d{3}'/>"))
            .with(builder -> builder.patternsOnPrintedValues(false));
    assertThat(example.inGroups(example.read("<root n='007' s='007'/>"))).isEmpty();
    assertThat(example.inGroups(example.read("<root n='501' s='7'/>")))
        .containsExactly("n: must be at most 500", "s: must match the pattern \\d{3}");
  }

  @Test
  void aRootElementChecksItsSimpleValue() throws Exception {
    Example example =
        Example.of(
            "<xs:element name='code' type='t'/>"
                + simple("t", "xs:string", "<xs:maxLength value='2'/>"));
    assertThat(example.violations("<code>ab</code>")).isEmpty();
    assertThat(example.inGroups(example.read("<code>abc</code>")))
        .containsExactly(": must be at most 2 characters long");
    assertThat(example.violations(set(example.read("<code/>"), "value", null)))
        .containsExactly(": must have a value");
    assertThat(example.violations(new JAXBElement<>(new QName("other"), String.class, "a")))
        .containsExactly(": other is not declared in the schema");
  }

  @Test
  void aClassThatIsOnlyItsValueCannotBeWrittenWithoutOne() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='note' type='note'/></xs:sequence>",
            "<xs:complexType name='note'><xs:simpleContent><xs:extension base='xs:string'/></xs:simpleContent></xs:complexType>");
    assertThat(example.violations(set(example.read("<root><note/></root>"), "note.value", null)))
        .containsExactly("note.value: is required");
  }

  @Test
  void aJaxbElementWithANullListIsAbsent() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element ref='head' maxOccurs='2'/></xs:sequence>",
            "<xs:element name='head' type='xs:NMTOKENS'/><xs:element name='member' type='xs:NMTOKENS' substitutionGroup='head'/>");
    assertThat(
            example.violations(
                set(
                    example.read("<root><head>a</head><member>b</member></root>"),
                    "head.1.value",
                    null)))
        .isEmpty();
    assertThat(
            example.violations(
                set(example.read("<root><member>b</member></root>"), "head.0.value", null)))
        .containsExactly("head: must have at least one entry");
  }
}
