package example.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdbridge.jaxb.JaxbValidation;
import io.github.xsdbridge.jaxb.OnDemandValidator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.xml.bind.Binder;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.ValidationEvent;
import jakarta.xml.bind.ValidationEventHandler;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class OnDemandTest extends Forms {
  private final OnDemandValidator validator = validation.createValidator();
  private final List<ValidationEvent> events = new ArrayList<>();

  @Test
  void withNoHandlerItStopsAtTheFirstError() {
    assertThatThrownBy(() -> validator.validate(new Address()))
        .isInstanceOf(jakarta.xml.bind.ValidationException.class)
        .hasMessage("name: is required");
  }

  @Test
  void aHandlerThatReturnsFalseOrThrowsStopsTheRun() {
    validator.setEventHandler(event -> !events.add(event));
    assertThatThrownBy(() -> validator.validate(new Address()))
        .isInstanceOf(jakarta.xml.bind.ValidationException.class);
    assertThat(events).hasSize(1);

    IllegalStateException failure = new IllegalStateException();
    validator.setEventHandler(
        event -> {
          throw failure;
        });
    assertThatThrownBy(() -> validator.validate(new Address()))
        .isInstanceOf(jakarta.xml.bind.ValidationException.class)
        .hasCause(failure);
  }

  @Test
  void nullResetsTheHandlerAndIsNoObject() {
    ValidationEventHandler initial = validator.getEventHandler();
    validator.setEventHandler(events::add);
    validator.setEventHandler(null);
    assertThat(validator.getEventHandler()).isSameAs(initial);
    assertThatThrownBy(() -> validator.validate(null)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> validator.validateRoot(null))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> validator.validateRoot(new Address()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cannot be the root of a document");
  }

  @Test
  void onlyValidateRootChecksIds() throws JAXBException {
    Team team =
        validation
            .unmarshal(
                "<team><player id='a'><name>A</name></player><player id='b'><name>B</name></player></team>",
                Team.class)
            .value();
    team.getPlayer().get(1).setId("a");
    validator.setEventHandler(events::add);
    assertThat(validator.validate(team)).isTrue();
    assertThat(validator.validateRoot(team)).isFalse();
    assertThat(events)
        .singleElement()
        .hasToString("player[1].id: must be unique in the document (a is already used)");
    assertThat(events.get(0).getLocator().getObject()).isSameAs(team.getPlayer().get(1));
  }

  @Test
  void aFailFastValidatorGivesOneEvent() throws JAXBException {
    Validator failFast =
        CONSTRAINTS
            .buildValidatorFactory(
                Validation.byProvider(HibernateValidator.class).configure().failFast(true))
            .getValidator();
    OnDemandValidator first = JaxbValidation.of(CONSTRAINTS, failFast, context).createValidator();
    first.setEventHandler(events::add);
    assertThat(first.validate(new PurchaseOrder())).isFalse();
    assertThat(events).hasSize(1);
  }

  @Test
  void aValidatorWithoutTheRulesIsRefused() {
    assertThatThrownBy(
            () ->
                JaxbValidation.of(
                    CONSTRAINTS, Validation.buildDefaultValidatorFactory().getValidator(), context))
        .hasMessageStartingWith("The validator has no schema rules.");
  }

  @Test
  void withABinderEachEventHasItsNodeAlsoAfterUpdates() throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(ORDER.replace("<quantity>2", "<quantity>0"))));
    Binder<Node> binder = context.createBinder();
    PurchaseOrder order =
        binder.unmarshal(document.getDocumentElement(), PurchaseOrder.class).getValue();
    OnDemandValidator bound = validation.createValidator(binder);
    bound.setEventHandler(events::add);
    Supplier<Node> quantity = () -> document.getElementsByTagName("quantity").item(0);

    assertThat(bound.validate(order)).isFalse();
    assertThat(events.remove(0).getLocator().getNode()).isSameAs(quantity.get());

    order.getItems().getItem().get(0).setQuantity(100);
    binder.updateXML(order.getItems());
    assertThat(bound.validate(order)).isFalse();
    assertThat(events.remove(0).getLocator().getNode())
        .isSameAs(quantity.get())
        .extracting(Node::getTextContent)
        .isEqualTo("100");

    order.getItems().getItem().get(0).setQuantity(1);
    quantity.get().setTextContent("1");
    Element shipTo = (Element) document.getElementsByTagName("shipTo").item(0);
    shipTo.setAttribute("country", "SE");
    binder.updateJAXB(document.getDocumentElement());
    assertThat(bound.validate(order)).isFalse();
    assertThat(events)
        .singleElement()
        .extracting(event -> event.getLocator().getNode())
        .isSameAs(shipTo.getAttributeNode("country"));
  }
}
