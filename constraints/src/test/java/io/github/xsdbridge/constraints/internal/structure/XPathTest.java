package io.github.xsdbridge.constraints.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdbridge.constraints.internal.datatype.Prefixes;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XPathTest {
  private static final Prefixes PREFIXES = Map.of("p", "urn:p", "", "urn:default")::get;

  @Test
  void aFieldWithAlternatives() {
    assertThat(XPath.parse(" .// p:a / . / attribute::b | p:* ", true, PREFIXES).alternatives())
        .containsExactly(
            new XPath.Anywhere(
                new XPath.Child(
                    new XPath.NameTest("urn:p", "a"),
                    new XPath.Attribute(new XPath.NameTest("", "b")))),
            new XPath.Child(new XPath.NameTest("urn:p", null), new XPath.Self()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "/a", "a//b", "a/", "..", "@a", "q:a", ":a", "a[1]", "parent::a", "a|"})
  void aSelectorOutsideTheSubsetIsRefused(String path) {
    assertThatThrownBy(() -> XPath.parse(path, false, PREFIXES))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "a", "p", ":", "::", "/", ".", "@", "*", "|", " ", "child", "attribute", "\uD83D", "[")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 20_000)
  void anyTextIsAPathOrIsRefusedWithACause(@ForAll("scraps") String path, @ForAll boolean field) {
    try {
      assertThat(XPath.parse(path, field, PREFIXES).alternatives())
          .hasSize(path.split("\\|", -1).length);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal)
          .hasMessageMatching("(?s).* (is not a name test|is not allowed here|is not declared)");
    }
  }
}
