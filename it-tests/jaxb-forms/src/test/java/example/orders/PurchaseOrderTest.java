package example.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdbridge.jaxb.OnDemandValidator;
import io.github.xsdbridge.jaxb.Unmarshalled;
import io.github.xsdbridge.jaxb.ViolationEvent;
import jakarta.validation.ConstraintViolationException;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.TypeConstraintException;
import jakarta.xml.bind.util.ValidationEventCollector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The five classic examples. */
class PurchaseOrderTest extends Forms {
  @Test
  void unmarshalAndRead() throws JAXBException {
    Unmarshalled<PurchaseOrder> result = validation.unmarshal(ORDER, PurchaseOrder.class);

    assertThat(result.violations()).isEmpty();
    assertThat(result.value().getShipTo().getCity()).isEqualTo("Tromsø");
  }

  @Test
  void changeTheAddressValidateAndMarshal() throws JAXBException {
    Unmarshalled<PurchaseOrder> order = validation.unmarshal(ORDER, PurchaseOrder.class);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();

    order.value().getBillTo().setCity("Bergen");
    assertThat(validation.createValidator().validateRoot(order.root())).isTrue();
    validation.marshal(order.root(), xml);

    assertThat(xml.toString(StandardCharsets.UTF_8)).contains("<city>Bergen</city>");
  }

  @Test
  void buildValidateAndMarshal() throws JAXBException {
    Address address = factory.createAddress();
    address.setName("Warehouse");
    address.setCity("Oslo");
    Item item = factory.createItem();
    item.setPartNum("T200");
    item.setProduct("Toaster");
    item.setQuantity(1);
    item.setDelivery(Delivery.COURIER);
    PurchaseOrder order = factory.createPurchaseOrder();
    order.setShipTo(address);
    order.setBillTo(address);
    order.setItems(factory.createItems());
    order.getItems().getItem().add(item);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();

    assertThat(validation.createValidator().validate(order)).isTrue();
    validation.marshal(factory.createPurchaseOrder(order), xml);

    assertThat(
            validation
                .unmarshal(new ByteArrayInputStream(xml.toByteArray()), PurchaseOrder.class)
                .isValid())
        .isTrue();
  }

  @Test
  void unmarshalANegativeQuantity() throws JAXBException {
    String xml = ORDER.replace("<quantity>2", "<quantity>-1");

    Unmarshalled<PurchaseOrder> result = validation.unmarshal(xml, PurchaseOrder.class);
    ViolationEvent event = result.violations().get(0);

    assertThat(event.getMessage()).isEqualTo("must be at least 1");
    assertThat(event.getPropertyPath()).isEqualTo("items.item[0].quantity");
    assertThat(event.getXmlPath()).hasValue("/purchaseOrder/items/item[1]/quantity");
    assertThat(event.getLocator().getLineNumber()).isEqualTo(7);
    assertThat(event.getLocator().getColumnNumber()).isEqualTo(17);
    assertThat(event.getConstraintViolation().orElseThrow().getInvalidValue()).isEqualTo(-1);
    assertThat(result.violations()).hasSize(1);
  }

  @Test
  void aNegativeQuantityIsFoundOnDemandAndRefusedByTheCheckedSetter() throws JAXBException {
    PurchaseOrder order = validation.unmarshal(ORDER, PurchaseOrder.class).value();
    Item item = order.getItems().getItem().get(0);

    assertThatThrownBy(() -> validation.set(item, "quantity", -5))
        .isInstanceOf(TypeConstraintException.class)
        .hasMessage("quantity: must be at least 1");
    assertThat(item.getQuantity()).isEqualTo(2);

    item.setQuantity(-5);
    ValidationEventCollector events = new ValidationEventCollector();
    OnDemandValidator validator = validation.createValidator();
    validator.setEventHandler(events);
    assertThat(validator.validate(order)).isFalse();
    assertThat(events.getEvents()[0].getLocator().getObject()).isSameAs(item);
    assertThat(events.getEvents()).hasSize(1);
  }

  @Test
  void anInvalidOrderWritesNoByte() throws JAXBException {
    Unmarshalled<PurchaseOrder> order =
        validation.unmarshal(
            ORDER.replace("K100", "100").replace("\"NO\"", "\"SE\""), PurchaseOrder.class);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();

    assertThatThrownBy(() -> validation.marshal(order.root(), xml))
        .isInstanceOfSatisfying(
            ConstraintViolationException.class,
            e -> assertThat(e.getConstraintViolations()).hasSize(2));
    assertThat(xml.size()).isZero();
  }

  @Test
  void theCheckedSetterKnowsAllSourcesOfRules() throws JAXBException {
    Item item = new Item();
    validation.set(item, "product", "Kettle");
    validation.set(item, "size", new ArrayList<>(List.of((short) 1)));
    assertThat(item.getProduct()).isEqualTo("Kettle");
    assertThat(item.getSize()).hasSize(1);

    assertThatThrownBy(() -> validation.set(item, "product", " "))
        .hasMessage("product: must be named");
    assertThatThrownBy(() -> validation.set(new PickupAddress(), "name", "Warehouse"))
        .hasMessage("name: must be at most 8 characters long");
    assertThatThrownBy(() -> validation.set(new PurchaseOrder(), "shipTo", new Address()))
        .hasMessage("shipTo.name: is required; shipTo.city: is required");
    assertThatThrownBy(() -> validation.set(item, "quantity", "2"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("takes a int, not a java.lang.String");
    assertThatThrownBy(() -> validation.set(item, "colour", "red"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("has no property \"colour\"");
  }
}
