package example.orders;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import javax.xml.datatype.DatatypeFactory;
import org.junit.jupiter.api.Test;

/** Runs with the JAXB RI, with MOXy, and with no provider at all. */
class AnyProviderTest {
  private static String provider() {
    try {
      return JAXBContext.newInstance(ObjectFactory.class).getClass().getName();
    } catch (JAXBException absent) {
      return "none";
    }
  }

  @Test
  void theViolationsDoNotDependOnTheProvider() {
    assertThat(provider()).startsWith(System.getProperty("expected.provider", "org."));
    Item item = new Item();
    item.setProduct("Kettle");
    item.setQuantity(100);
    item.setCollected(DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar("12:00:00"));

    assertThat(Forms.VALIDATOR.validate(item))
        .map(violation -> violation.getPropertyPath() + ": " + violation.getMessage())
        .containsExactlyInAnyOrder(
            "partNum: is required",
            "quantity: must be less than 100",
            "collected: must be a valid date");
  }
}
