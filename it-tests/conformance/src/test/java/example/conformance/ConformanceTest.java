package example.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  static List<Case> cases() throws IOException {
    return Corpus.read(Path.of("corpus"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void everyVerdictIsThatOfTheJdk(Case given) {
    Tally tally = Comparison.run(given, 400);
    assertThat(tally.disagreements).as(given.id()).isEmpty();
    assertThat(tally.leftOut).isEmpty();
    assertThat(List.of(tally.count(Tally.Outcome.VALID), tally.count(Tally.Outcome.INVALID)))
        .as(given.id())
        .allMatch(count -> count > 40);
  }

  /**
   * The JDK counts UTF-16 units where XSD counts characters, which shows that a disagreement is
   * noticed.
   */
  @Test
  void aCheckoutOfTheW3cSuiteIsReadByItsTestSets(@TempDir Path suite) throws IOException {
    Files.writeString(
        Files.createDirectory(suite.resolve("data")).resolve("a.xsd"),
        """
        <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a'><simpleType><restriction base='string'><length value='1'/></restriction></simpleType></element></schema>""");
    Files.writeString(suite.resolve("data/a.xml"), "<a>\uD83D\uDE00</a>");
    String tests =
        "<schemaTest><schemaDocument x:href='../data/a.xsd'/></schemaTest><instanceTest><instanceDocument x:href='../data/a.xml'/></instanceTest>";
    Files.writeString(
        Files.createDirectory(suite.resolve("meta")).resolve("a.testSet"),
        "<testSet xmlns='http://www.w3.org/XML/2004/xml-schema-test-suite/' xmlns:x='http://www.w3.org/1999/xlink' name='set'>"
            + "<testGroup name='old'>"
            + tests
            + "</testGroup><testGroup name='new' version='1.1'>"
            + tests
            + "</testGroup></testSet>");

    assertThat(Corpus.read(suite))
        .singleElement()
        .satisfies(
            given -> {
              assertThat(given.id()).isEqualTo("old");
              assertThat(Comparison.run(given, 0).count(Tally.Outcome.MISSED)).isEqualTo(2);
            });
  }
}
