package example.orders;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.jaxb.JaxbValidation;
import io.github.xsdbridge.jaxb.ViolationEvent;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.List;

/** The set-up that the tests share. Each of them runs once on the JAXB RI and once on MOXy. */
abstract class Forms {
  static final String ORDER =
      """
      <purchaseOrder placed="2026-03-01">
        <shipTo country="NO"><name>Warehouse</name><city>Tromsø</city><floor>1</floor></shipTo>
        <billTo><name>Accounts</name><city>Oslo</city><floor>4</floor></billTo>
        <items>
          <item partNum="K100">
            <product>Kettle</product>
            <quantity>2</quantity>
            <delivery>post</delivery>
          </item>
        </items>
      </purchaseOrder>""";

  static final XsdConstraints CONSTRAINTS =
      XsdConstraints.builder()
          .schemaResource("xsd/orders.xsd")
          .classes(ObjectFactory.class)
          .mapping(
              rules ->
                  rules
                      .type(Item.class)
                      .field("product")
                      .constraint(
                          new org.hibernate.validator.cfg.defs.NotBlankDef()
                              .groups(Default.class)
                              .message("must be named")))
          .build();

  static final Validator VALIDATOR = CONSTRAINTS.buildValidatorFactory().getValidator();

  final JAXBContext context;
  final JaxbValidation validation;
  final ObjectFactory factory = new ObjectFactory();

  Forms() {
    try {
      context = JAXBContext.newInstance(ObjectFactory.class);
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
    assertThat(context.getClass().getName())
        .as("the provider under test")
        .startsWith(System.getProperty("expected.provider", "org."));
    validation = JaxbValidation.of(CONSTRAINTS, VALIDATOR, context);
  }

  static List<String> lines(List<ViolationEvent> events) {
    return events.stream().map(ViolationEvent::toString).toList();
  }
}
