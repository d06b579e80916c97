package io.github.xsdbridge;

import static io.github.xsdbridge.Example.lines;
import static io.github.xsdbridge.Example.simple;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdbridge.constraints.XsdDocument;
import io.github.xsdbridge.constraints.XsdPattern;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.NotBlankDef;
import org.hibernate.validator.cfg.defs.SizeDef;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Messages, groups, and the application's own rules beside the schema's. */
class OwnRulesTest {
  @XmlRootElement
  @XmlType(
      name = "payment",
      propOrder = {"from", "to", "amount", "note", "card", "cash"})
  public static class Payment {
    @jakarta.validation.constraints.Pattern(regexp = "DE.*", message = "must be German")
    public String from = "DE01";

    public String to = "NO02";
    public Integer amount = 1;
    public List<String> note;
    public String card = "1";
    public String cash;
  }

  @XmlRootElement
  public static class Receipt {
    @XmlAttribute public String id;
  }

  interface Final {}

  interface Draft {}

  private static final QName IBAN = new QName("iban");
  private static Path schema;

  @BeforeAll
  static void writeSchema() throws IOException {
    schema =
        Example.write(
                Map.of(
                    "payment.xsd",
                    Example.xsd(
                        "",
                        simple(
                                "iban",
                                "xs:string",
                                "<xs:pattern value='[A-Z]{2}\\d+'/><xs:maxLength value='6'/>")
                            + simple("ownIban", "iban", "")
                            + """
        <xs:element name='payment' type='payment'/>
        <xs:complexType name='payment'><xs:sequence>
          <xs:element name='from' type='ownIban'/>
          <xs:element name='to' type='iban'/>
          <xs:element name='amount' type='xs:positiveInteger'/>
          <xs:element name='note' minOccurs='0' maxOccurs='2'>
            <xs:simpleType><xs:restriction base='xs:string'><xs:enumeration value='${1+1} {limit} \\\\'/></xs:restriction></xs:simpleType>
          </xs:element>
          <xs:choice><xs:element name='card' type='xs:string'/><xs:element name='cash' type='xs:string'/></xs:choice>
        </xs:sequence></xs:complexType>""")))
            .resolve("payment.xsd");
  }

  private static XsdConstraints.Builder builder() {
    return XsdConstraints.builder().schema(schema).classes(Payment.class);
  }

  private static Validator validator(XsdConstraints.Builder builder) {
    return builder.build().buildValidatorFactory().getValidator();
  }

  private static Payment payment(Consumer<Payment> change) {
    Payment payment = new Payment();
    change.accept(payment);
    return payment;
  }

  @Test
  void aTypeIsWordedOnceForAllItsUses() {
    Validator validator =
        validator(
            XsdConstraints.builder()
                .schema(schema)
                .classes(Payment.class)
                .message(IBAN, "{actual} is not an IBAN")
                .message(Payment.class, "amount", "minInclusive", "{element} starts at {limit}"));
    assertThat(
            lines(
                validator.validate(
                    payment(
                        p -> {
                          p.from = "DE${2*2}";
                          p.to = "x";
                          p.amount = 0;
                        }))))
        .containsExactly(
            "amount: amount starts at 1", "from: DE${2*2} is not an IBAN", "to: x is not an IBAN");
    assertThat(lines(validator.validate(payment(p -> p.to = null))))
        .containsExactly("to: is required");
  }

  @Test
  void theMoreSpecificMessageWins() {
    Validator validator =
        validator(
            builder()
                .message(IBAN, "type")
                .message(IBAN, "maxLength", "type and rule")
                .message(Payment.class, "to", "property")
                .message(Payment.class, "to", "required", "give {element}"));
    assertThat(
            lines(
                validator.validate(
                    payment(
                        p -> {
                          p.from = "DE0000000";
                          p.to = "NO0000000";
                        }))))
        .containsExactly("from: type and rule", "to: property");
    assertThat(lines(validator.validate(payment(p -> p.to = null)))).containsExactly("to: give to");
  }

  @Test
  void theApplicationsBundleOverridesByConstraintInAnyLocale() throws IOException {
    Path folder =
        Example.write(
            Map.of(
                "ValidationMessages.properties",
                "my.iban=not an IBAN",
                "ValidationMessages_fr.properties",
                "io.github.xsdbridge.required={element} est obligatoire\nmy.iban=pas un IBAN ({limit})"));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Validator validator =
          builder()
              .message(IBAN, "{my.iban}")
              .build()
              .buildValidatorFactory(configuration().defaultLocale(Locale.FRENCH))
              .getValidator();
      assertThat(
              lines(
                  validator.validate(
                      payment(
                          p -> {
                            p.amount = null;
                            p.to = "NO00000";
                          }))))
          .containsExactly("amount: amount est obligatoire", "to: pas un IBAN (6)");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static HibernateValidatorConfiguration configuration() {
    return Validation.byProvider(HibernateValidator.class).configure();
  }

  @Test
  void germanIsShipped() {
    Validator validator =
        builder()
            .build()
            .buildValidatorFactory(configuration().defaultLocale(Locale.GERMAN))
            .getValidator();
    assertThat(
            lines(
                validator.validate(
                    payment(
                        p -> {
                          p.amount = 0;
                          p.to = "NO00000";
                        }))))
        .containsExactly(
            "amount: muss mindestens 1 sein", "to: darf höchstens 6 Zeichen lang sein");
  }

  @Test
  void schemaTextStaysTextAndLongValuesAreShortened() {
    assertThat(lines(validator(builder()).validate(payment(p -> p.note = List.of("x")))))
        .containsExactly("note[0].<list element>: must be one of ${1+1} {limit} \\\\");
    assertThat(
            lines(
                validator(builder().message(IBAN, "{actual}"))
                    .validate(payment(p -> p.to = "x".repeat(1_000_000)))))
        .containsExactly("to: " + "x".repeat(197) + "...");
  }

  @Test
  void wrongNamesAreSetUpFaults() {
    assertThatThrownBy(builder().message(Payment.class, "sum", "x")::build)
        .hasMessageContaining(
            "has no property \"sum\"; it has [from, to, amount, note, card, cash]");
    assertThatThrownBy(builder().message(IBAN, "maxLen", "x")::build)
        .hasMessageStartingWith("There is no rule \"maxLen\"");
    assertThatThrownBy(builder().message(new QName("bic"), "x")::build)
        .hasMessageContaining("the type bic, which the schema does not define");
    assertThatThrownBy(builder().ignore(String.class, "x")::build)
        .hasMessageContaining("is not among the JAXB classes");
  }

  @Test
  void aDraftNeedsNothingButItsValuesAreChecked() {
    Validator validator = validator(builder().draftGroup(Draft.class));
    Payment draft =
        payment(
            p -> {
              p.from = null;
              p.card = null;
            });
    assertThat(validator.validate(draft, Draft.class)).isEmpty();
    assertThat(validator.validate(draft)).hasSize(2);
    assertThat(
            lines(
                validator.validate(
                    payment(
                        p -> {
                          p.amount = 0;
                          p.cash = "1";
                        }),
                    Draft.class)))
        .containsExactly(
            ": must have exactly one of card, cash (has both)", "amount: must be at least 1");
  }

  @Test
  void schemaRulesCanBeInAGroupOfTheApplications() {
    Validator validator = validator(builder().groups(Final.class));
    assertThat(validator.validate(payment(p -> p.amount = 0))).isEmpty();
    assertThat(lines(validator.validate(payment(p -> p.amount = 0), Final.class)))
        .containsExactly("amount: must be at least 1");
  }

  @Test
  void theRulesOfOnePropertyCanBeSwitchedOff() {
    XsdConstraints constraints = builder().ignore(Payment.class, "from").build();
    for (Validator validator :
        List.of(constraints.buildValidatorFactory().getValidator(), Example.plain(constraints))) {
      assertThat(validator.validate(payment(p -> p.from = "DE far too long"), XsdDocument.class))
          .isEmpty();
      assertThat(
              lines(
                  validator.validate(
                      payment(
                          p -> {
                            p.from = "x";
                            p.to = null;
                          }))))
          .containsExactly("from: must be German", "to: is required");
    }
  }

  @Test
  void annotationsXmlAndProgrammaticRulesMeetOnOneProperty() {
    XsdConstraints constraints =
        XsdConstraints.builder()
            .schema(schema)
            .classes(Payment.class)
            .mapping(rules -> rules.type(Payment.class).field("from").constraint(new NotBlankDef()))
            .mapping(
                rules ->
                    rules
                        .type(Payment.class)
                        .field("note")
                        .containerElementType()
                        .constraint(new SizeDef().min(2))
                        .field("from")
                        .constraint(new SizeDef().min(2).message("too short")))
            .build();
    String xml =
        """
        <constraint-mappings xmlns='https://jakarta.ee/xml/ns/validation/mapping' version='3.0'>
          <bean class='io.github.xsdbridge.OwnRulesTest$Payment' ignore-annotations='false'>
            <field name='from'><constraint annotation='jakarta.validation.constraints.Null'/></field>
          </bean>
        </constraint-mappings>""";
    Validator validator =
        constraints
            .buildValidatorFactory(
                configuration()
                    .addMapping(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8))))
            .getValidator();
    assertThat(lines(validator.validate(payment(p -> p.from = " "))))
        .containsExactly(
            "from: must be German",
            "from: must be null",
            "from: must match the pattern [A-Z]{2}\\d+",
            "from: must not be blank",
            "from: too short");
    assertThat(lines(validator.validateValue(Payment.class, "note", List.of("x")))).hasSize(2);
  }

  @Test
  void aSecondMappingOfAClassIsRefusedWithTheRemedy() {
    HibernateValidatorConfiguration configuration = configuration();
    ConstraintMapping own = configuration.createConstraintMapping();
    own.type(Payment.class).field("to").constraint(new NotBlankDef());
    assertThatThrownBy(() -> builder().build().buildValidatorFactory(configuration.addMapping(own)))
        .hasMessageContaining("HV000171")
        .hasMessageContaining("XsdConstraints.Builder.mapping");
  }

  @Test
  void oneFactoryKnowsSeveralSchemaSets() throws IOException {
    XsdConstraints payments = builder().build();
    XsdConstraints receipts =
        XsdConstraints.builder()
            .classes(Receipt.class)
            .schema(
                Example.write(
                        Map.of(
                            "r.xsd",
                            Example.xsd(
                                "",
                                "<xs:element name='code' type='xs:NCName'/><xs:element name='receipt'><xs:complexType><xs:attribute name='id' use='required'/></xs:complexType></xs:element>")))
                    .resolve("r.xsd"))
            .build();
    HibernateValidatorConfiguration configuration = configuration();
    payments.applyTo(configuration);
    receipts.applyTo(configuration);
    for (Validator validator :
        List.of(
            payments.and(receipts).buildValidatorFactory().getValidator(),
            configuration.buildValidatorFactory().getValidator())) {
      assertThat(lines(validator.validate(new Receipt()))).containsExactly("id: is required");
      assertThat(lines(validator.validate(payment(p -> p.to = null))))
          .containsExactly("to: is required");
      assertThat(
              validator.validate(
                  new JAXBElement<>(new QName("code"), String.class, "a"), XsdDocument.class))
          .isEmpty();
      assertThat(
              lines(
                  validator.validate(
                      new JAXBElement<>(new QName("code"), String.class, "1"), XsdDocument.class)))
          .containsExactly(": must be a valid NCName");
    }
  }

  @Test
  void formsFindTheRulesInTheMetadataAndByValue() throws Exception {
    Validator validator = validator(builder());
    BeanDescriptor payment = validator.getConstraintsForClass(Payment.class);
    assertThat(
            payment
                .getConstraintsForProperty("to")
                .findConstraints()
                .unorderedAndMatchingGroups(Default.class)
                .getConstraintDescriptors())
        .map(constraint -> constraint.getAnnotation().annotationType().getSimpleName())
        .containsExactlyInAnyOrder("NotNull", "XsdLength", "XsdPattern");
    assertThat(
            payment
                .getConstraintsForProperty("amount")
                .findConstraints()
                .unorderedAndMatchingGroups(Default.class)
                .getConstraintDescriptors())
        .map(constraint -> constraint.getAnnotation().annotationType().getSimpleName())
        .containsExactlyInAnyOrder("NotNull", "DecimalMin");
    assertThat(validator.validateValue(Payment.class, "to", "x"))
        .singleElement()
        .satisfies(
            violation ->
                assertThat(
                        ((XsdPattern) violation.getConstraintDescriptor().getAnnotation()).regexp())
                    .isEqualTo("[A-Z]{2}\\d+"));

    Example renamed =
        Example.root(
            "<xs:sequence><xs:element name='default' type='xs:NCName'/><xs:element name='URL' type='xs:anyURI'/></xs:sequence><xs:attribute name='ID' use='required' fixed='1'/>");
    assertThat(lines(renamed.validator().validateValue(renamed.type("Root"), "default", "1")))
        .containsExactly("default: must be a valid NCName");
    assertThat(renamed.violations("<root/>"))
        .containsExactly("ID: is required", "URL: is required", "default: is required");
  }
}
