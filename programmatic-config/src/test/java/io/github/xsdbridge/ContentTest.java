package io.github.xsdbridge;

import static io.github.xsdbridge.Example.set;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContentTest {
  /** Writes "a b? c*" and the like as element declarations of type NCName. */
  private static String elements(String names) {
    return Stream.of(names.split(" ", -1))
        .map(
            name ->
                "<xs:element type='xs:NCName' name='"
                    + name.replaceAll("\\W", "")
                    + "'"
                    + (name.endsWith("?") || name.endsWith("*") ? " minOccurs='0'" : "")
                    + (name.endsWith("*") || name.endsWith("+") ? " maxOccurs='unbounded'" : "")
                    + "/>")
        .collect(joining());
  }

  private static String xml(String names) {
    return Stream.of(names.split(" ", -1))
        .filter(name -> !name.isEmpty())
        .map(name -> "<" + name + ">x</" + name + ">")
        .collect(joining("", "<root>", "</root>"));
  }

  @Test
  void requiredElementsAttributesAndCounts() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence>"
                + elements("a b? c+")
                + "<xs:element name='d' type='xs:string' minOccurs='2' maxOccurs='3'/></xs:sequence><xs:attribute name='id' use='required'/>");
    assertThat(example.violations("<root/>"))
        .containsExactly(
            "a: is required",
            "c: must have at least one entry",
            "d: must have at least 2 entries",
            "id: is required");
    assertThat(example.violations(set(example.read(xml("a c d d d d")), "id", "1")))
        .containsExactly("d: must have at most 3 entries");
  }

  @Test
  void nullInAListIsSkippedOrNilAsJaxbWritesIt() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='a' type='xs:string' maxOccurs='2'/><xs:element name='b' type='xs:string' minOccurs='0' maxOccurs='2'/></xs:sequence>");
    assertThat(example.violations(set(example.read(xml("a a a")), "a.0", null))).isEmpty();
    assertThat(example.violations(set(example.read(xml("a b")), "b.0", null)))
        .containsExactly("b[0].<list element>: must have a value");
  }

  @Test
  void anOptionalGroupIsThereWholeOrNotAtAll() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:group ref='place' minOccurs='0'/>"
                + elements("z?")
                + "</xs:sequence>",
            "<xs:group name='place'><xs:sequence>"
                + elements("lat lon note?")
                + "</xs:sequence></xs:group>");
    assertThat(example.violations(xml(""))).isEmpty();
    assertThat(example.violations(xml("lat lon"))).isEmpty();
    assertThat(example.violations(xml("lat note")))
        .containsExactly("lon: is required together with lat, note");
  }

  @Test
  void anAllGroupHasNoOrder() throws Exception {
    Example example = Example.root("<xs:all minOccurs='0'>" + elements("a b c?") + "</xs:all>");
    assertThat(example.violations(xml(""))).isEmpty();
    assertThat(example.violations(xml("b a"))).isEmpty();
    assertThat(example.violations(xml("b"))).containsExactly("a: is required together with b");
  }

  @Test
  void aChoiceHasExactlyOneBranch() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='promotion'><xs:complexType><xs:choice>"
                + elements("discount none")
                + "</xs:choice></xs:complexType></xs:element></xs:sequence>");
    assertThat(example.violations("<root><promotion><none>x</none></promotion></root>")).isEmpty();
    assertThat(example.violations("<root><promotion/></root>"))
        .containsExactly("promotion: must have exactly one of discount, none (has none)");
    assertThat(
            example.violations(
                "<root><promotion><discount>x</discount><none>x</none></promotion></root>"))
        .containsExactly("promotion: must have exactly one of discount, none (has both)");
  }

  @Test
  void branchesMayBeSequencesListsOrChoices() throws Exception {
    Example example =
        Example.root(
            "<xs:choice>"
                + elements("card voucher+")
                + "<xs:sequence>"
                + elements("bank")
                + "<xs:choice>"
                + elements("iban number")
                + "</xs:choice></xs:sequence></xs:choice>");
    assertThat(example.violations(xml("voucher voucher"))).isEmpty();
    assertThat(example.violations(xml("bank iban"))).isEmpty();
    assertThat(example.violations(xml("iban")))
        .containsExactly("bank: is required together with iban");
    assertThat(example.violations(xml("bank")))
        .containsExactly(": must have exactly one of iban, number (has none)");
    assertThat(example.violations(xml("card bank iban")))
        .containsExactly(
            ": must have exactly one of card, voucher, bank+iban+number (has card, bank+iban)");
  }

  @Test
  void aChoiceWithAnEmptiableBranchMayHaveNone() throws Exception {
    Example example = Example.root("<xs:choice>" + elements("a b*") + "</xs:choice>");
    assertThat(example.violations(xml(""))).isEmpty();
    assertThat(example.violations(xml("a b")))
        .containsExactly(": must have at most one of a, b (has a, b)");
  }

  @Test
  void aFoldedListIsCheckedInOrderWithItsIndex() throws Exception {
    Example example =
        Example.root(
            "<xs:choice maxOccurs='2'>"
                + elements("road")
                + "<xs:sequence>"
                + elements("port fee")
                + "</xs:sequence></xs:choice>");
    assertThat(example.violations(xml("port fee road"))).isEmpty();
    assertThat(example.violations(xml("port road")))
        .containsExactly("roadOrPortAndFee[1]: road is not allowed here; expected fee");
    assertThat(example.violations(xml("road port")))
        .containsExactly("roadOrPortAndFee: is incomplete; expected fee at index 2");
    assertThat(example.violations(xml("road road road")))
        .containsExactly("roadOrPortAndFee[2]: road is not allowed here; nothing more is expected");
    assertThat(example.violations("<root><road>1</road></root>"))
        .containsExactly("roadOrPortAndFee[0]: must be a valid NCName");
  }

  @Test
  void oneNameUsedTwiceGoesIntoACatchAllList() throws Exception {
    Example example = Example.root("<xs:sequence>" + elements("a b a?") + "</xs:sequence>");
    assertThat(example.violations(xml("a b a"))).isEmpty();
    assertThat(example.violations(xml("a a")))
        .containsExactly("content[1]: a is not allowed here; expected b");
  }

  @Test
  void mixedContentHasTextAnywhere() throws Exception {
    Example example =
        Example.of(
            "<xs:element name='root'><xs:complexType mixed='true'><xs:all>"
                + elements("b i?")
                + "</xs:all></xs:complexType></xs:element>");
    assertThat(example.violations("<root>one <i>x</i> two <b>x</b></root>")).isEmpty();
    assertThat(example.violations("<root>one <b>x</b><b>x</b></root>"))
        .containsExactly("content[2]: b is not allowed here; expected i");
    assertThat(example.violations("<root>one</root>"))
        .containsExactly("content: is incomplete; expected b at index 1");
  }

  @Test
  void largeAndNestedBoundsAreCountedNotUnrolled() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence maxOccurs='99999'><xs:element name='a' type='xs:string' maxOccurs='99999'/>"
                + elements("b")
                + "</xs:sequence>");
    assertThat(example.inGroups(example.read(xml("a b ".repeat(99_999))))).isEmpty();
    assertThat(example.inGroups(example.read(xml("a b ".repeat(100_000)))))
        .containsExactly("aAndB[199998]: a is not allowed here; nothing more is expected");
  }

  @Test
  void nullInARequiredNillableElementIsNil() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='a' type='xs:NCName' nillable='true'/><xs:element name='b' type='xs:NCName' nillable='true' minOccurs='0'/></xs:sequence>");
    assertThat(example.violations("<root><b xsi:nil='true'/></root>")).isEmpty();
    assertThat(example.violations("<root><b>1</b></root>"))
        .containsExactly("b: must be a valid NCName");
  }

  @Test
  void aNilElementKeepsItsAttributesAndNeedsNoContent() throws Exception {
    Example example =
        Example.root(
            "<xs:sequence><xs:element name='p' type='p' nillable='true' minOccurs='0'/></xs:sequence>",
            "<xs:complexType name='p'><xs:sequence>"
                + elements("name")
                + "</xs:sequence><xs:attribute name='why' type='xs:NCName'/></xs:complexType>");
    Object nil = example.read("<root><p xsi:nil='true' why='unknown'/></root>");
    assertThat(example.violations(nil)).isEmpty();
    assertThat(example.inGroups(Example.get(nil, "p.value"))).containsExactly("name: is required");
    assertThat(example.violations("<root><p xsi:nil='true' why='1'/></root>"))
        .containsExactly("p.value.why: must be a valid NCName");
    assertThat(example.violations("<root><p xsi:nil='true' why='a'><name>x</name></p></root>"))
        .containsExactly("p.value.name: must be empty, since it is nil");
    assertThat(example.violations("<root><p why='a'/></root>"))
        .containsExactly("p.value.name: is required");
  }

  @Test
  void anySubtreeCanBeValidatedAndPathsReachEveryBean() throws Exception {
    Example example =
        Example.root(
            """
        <xs:sequence><xs:element name='items'><xs:complexType><xs:sequence>
          <xs:element name='item' maxOccurs='unbounded'><xs:complexType><xs:sequence>
            <xs:element name='quantity'><xs:simpleType><xs:restriction base='xs:positiveInteger'><xs:maxExclusive value='100'/></xs:restriction></xs:simpleType></xs:element>
          </xs:sequence></xs:complexType></xs:element>
        </xs:sequence></xs:complexType></xs:element></xs:sequence>""");
    Object root = example.read("<root><items><item><quantity>100</quantity></item></items></root>");
    assertThat(example.violations(root))
        .containsExactly("items.item[0].quantity: must be less than 100");
    assertThat(example.inGroups(Example.get(root, "items.item.0")))
        .containsExactly("quantity: must be less than 100");
  }
}
