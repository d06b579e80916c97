package io.github.xsdbridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same schema and document give the same verdicts, whichever way xjc is told to bind them. */
class CustomisationTest {
  private static final String SCHEMA =
      Example.xsd(
          "",
          Example.simple("code", "xs:string", "<xs:maxLength value='2'/>")
              + Example.simple(
                  "level",
                  "xs:token",
                  "<xs:enumeration value='low'/><xs:enumeration value='high'/>")
              + Example.simple(
                  "due", "xs:dateTime", "<xs:maxExclusive value='2040-01-01T00:00:00Z'/>")
              + Example.rootElement(
                  """
      <xs:sequence>
        <xs:element name='default' type='code'/>
        <xs:element name='tag' type='code' maxOccurs='2'/>
        <xs:element name='maybe' type='code' nillable='true' minOccurs='0'/>
        <xs:element name='due' type='due' minOccurs='0'/>
        <xs:element name='pay'><xs:complexType><xs:choice><xs:element name='card' type='code'/><xs:element name='cash' type='xs:unsignedByte'/></xs:choice></xs:complexType></xs:element>
      </xs:sequence>
      <xs:attribute name='level' type='level'/><xs:attribute name='version' type='xs:string' fixed='2'/>"""));

  private static final String VALID =
      "<root level='low'><default>a</default><tag>a</tag><maybe>a</maybe><due>2030-01-01T00:00:00Z</due><pay><cash>1</cash></pay></root>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">",
        "generateElementProperty='false'>",
        "fixedAttributeAsConstantProperty='true'>",
        "typesafeEnumMaxMembers='0'>",
        "choiceContentProperty='true'>",
        "generateIsSetMethod='true'>",
        "optionalProperty='primitive'>",
        "collectionType='indexed'>",
        "localScoping='toplevel'><serializable/>",
        "mapSimpleTypeDef='true'>",
        "generateElementClass='true'>",
        "><xjc:simple/>",
        "underscoreBinding='asCharInWord' enableJavaNamingConventions='false'>",
        "><javaType name='java.util.Calendar' xmlType='xs:dateTime' parseMethod='jakarta.xml.bind.DatatypeConverter.parseDateTime' printMethod='jakarta.xml.bind.DatatypeConverter.printDateTime'/>"
      })
  void eachFaultGivesOneViolation(String globalBindings) throws Exception {
    Example example =
        Example.of(
            Map.of(
                "main.xsd",
                SCHEMA,
                "bindings.xjb",
                "<bindings xmlns='https://jakarta.ee/xml/ns/jaxb' xmlns:xjc='http://java.sun.com/xml/ns/jaxb/xjc' xmlns:xs='http://www.w3.org/2001/XMLSchema' extensionBindingPrefixes='xjc' version='3.0'>"
                    + "<globalBindings "
                    + globalBindings
                    + "</globalBindings></bindings>"));
    assertThat(example.violations(VALID)).isEmpty();
    for (String[] edit :
        new String[][] {
          {"<default>a", "<default>abc", "at most 2 characters"},
          {"<default>a</default>", "", "is required"},
          {"<tag>a", "<tag>abc", "at most 2 characters"},
          {"<tag>a</tag>", "<tag>a</tag>".repeat(3), "at most 2 entries"},
          {"<maybe>a", "<maybe>abc", "at most 2 characters"},
          {"2030", "2050", "less than 2040"},
          {"<cash>1", "<cash>256", "at most 255"}
        }) {
      assertThat(example.violations(VALID.replace(edit[0], edit[1])))
          .as(edit[1])
          .singleElement()
          .asString()
          .contains(edit[2]);
    }
  }
}
