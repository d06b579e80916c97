package example.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdbridge.constraints.XsdLimit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and the manual to the code. */
class ManualTest {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private static List<Path> files(String folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(
              file ->
                  file.toString().endsWith(suffix)
                      && StreamSupport.stream(ROOT.relativize(file).spliterator(), false)
                          .noneMatch(part -> part.toString().equals("target")))
          .toList();
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
  }

  private static List<MatchResult> find(String regex, String text) {
    return java.util.regex.Pattern.compile(regex).matcher(text).results().toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaCodeIsAnExcerptOfCodeThatRunsAndLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    assertThat(text).startsWith("# ");
    for (MatchResult fence : find("(?:<!-- from: (\\S+) -->\\s*)?```java\\R((?s:.*?))```", text)) {
      assertThat(fence.group(1)).as("the source of %s", fence.group(2)).isNotNull();
      assertThat(Files.readString(ROOT.resolve(fence.group(1))))
          .containsIgnoringWhitespaces(fence.group(2));
    }
    for (MatchResult link : find("]\\((?!\\w+:)([^)#]+)[^)]*\\)", text)) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void everyLimitIsStatedWithItsDefault() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/limits.md"));
    assertThat(XsdLimit.values())
        .allSatisfy(
            limit ->
                assertThat(page)
                    .contains(
                        String.format(
                            Locale.ENGLISH, "| `%s` | %,d |", limit, limit.defaultValue())));
  }

  @Test
  void everyMessageKeyIsListed() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/own-rules.md"));
    assertThat(ResourceBundle.getBundle("ContributorValidationMessages").keySet())
        .isNotEmpty()
        .allSatisfy(
            key -> assertThat(page).contains("`" + key.replace("io.github.xsdbridge.", "") + "`"));
  }

  @Test
  void theExamplesUseOnlyThePublicApi() throws IOException {
    assertThat(files("it-tests", ".java"))
        .isNotEmpty()
        .allSatisfy(
            source ->
                assertThat(source)
                    .content(StandardCharsets.UTF_8)
                    .doesNotContainPattern("io\\.github\\.xsdbridge[\\w.]*\\.internal\\."));
  }
}
