package io.github.xsdbridge.constraints.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static ResourceBundle bundle(String suffix) throws IOException {
    try (InputStream bytes =
        BundlesTest.class.getResourceAsStream(
            "/ContributorValidationMessages" + suffix + ".properties")) {
      return new PropertyResourceBundle(bytes);
    }
  }

  private static List<String> parameters(String message) {
    return java.util.regex.Pattern.compile("\\{\\w+}")
        .matcher(message)
        .results()
        .map(java.util.regex.MatchResult::group)
        .sorted()
        .toList();
  }

  @Test
  void everyProblemHasAMessage() throws IOException {
    assertThat(bundle("").keySet())
        .containsAll(
            Stream.of(Problem.values()).map(problem -> new Breach(problem).key()).toList());
  }

  @Test
  void germanHasTheSameKeysAndParameters() throws IOException {
    ResourceBundle english = bundle("");
    ResourceBundle german = bundle("_de");
    assertThat(german.keySet())
        .isEqualTo(english.keySet())
        .allSatisfy(
            key ->
                assertThat(parameters(german.getString(key)))
                    .isEqualTo(parameters(english.getString(key))));
  }
}
