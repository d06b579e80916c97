package io.github.xsdbridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** The results do not depend on the JVM's locale or time zone. */
class EnvironmentTest {
  @Test
  void aTurkishLocaleAndAFarTimeZone() throws Exception {
    Example example =
        Example.of(
            """
        <xs:element name='root'>
          <xs:complexType><xs:sequence>
            <xs:element name='ID' maxOccurs='2'><xs:simpleType><xs:restriction base='xs:dateTime'><xs:minInclusive value='2024-01-01T00:00:00Z'/></xs:restriction></xs:simpleType></xs:element>
            <xs:any namespace='##other' processContents='skip' minOccurs='0'/>
          </xs:sequence></xs:complexType>
          <xs:unique name='u'><xs:selector xpath='ID'/><xs:field xpath='.'/></xs:unique>
        </xs:element>""");
    String xml = "<root><ID>2023-12-31T23:59:59Z</ID><ID>2024-01-01T00:59:59+01:00</ID></root>";
    List<String> usual = example.violations(xml);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(example.with(builder -> {}).violations(xml)).hasSize(3).isEqualTo(usual);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
