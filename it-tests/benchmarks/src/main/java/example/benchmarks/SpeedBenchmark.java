package example.benchmarks;

import io.github.xsdbridge.XsdConstraints;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.defs.NotBlankDef;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The ways to check a message of 20 transactions. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class SpeedBenchmark {
  private static final int TRANSACTIONS = 20;

  @Param({"0", "1"})
  public int faults;

  @Param({
    "validating marshaller",
    "fast path",
    "fast path, one user constraint a transaction",
    "any factory",
    "krasa-jaxb-tools"
  })
  public String way;

  private Callable<Integer> check;

  @Setup
  public void prepare() throws Exception {
    JAXBContext context =
        way.startsWith("krasa")
            ? JAXBContext.newInstance(example.krasa.ObjectFactory.class)
            : Documents.context();
    JAXBElement<?> message = Documents.read(context, "message", TRANSACTIONS, faults);
    if (way.equals("validating marshaller")) {
      check = marshalling(context, message);
    } else {
      Validator validator = factory().getValidator();
      check = () -> validator.validate(message.getValue()).size();
    }
    // The marshaller reports a bad value twice, for its facet and for its element.
    Documents.expect(faults, Math.min(1, check.call()));
  }

  private static Callable<Integer> marshalling(JAXBContext context, Object message)
      throws JAXBException, SAXException {
    Marshaller marshaller = context.createMarshaller();
    AtomicInteger events = new AtomicInteger();
    DefaultHandler nowhere = new DefaultHandler();
    marshaller.setSchema(Documents.schema());
    marshaller.setEventHandler(event -> events.incrementAndGet() > 0);
    return () -> {
      marshaller.marshal(message, nowhere);
      return events.getAndSet(0);
    };
  }

  private ValidatorFactory factory() {
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class).configure();
    XsdConstraints.Builder constraints = Documents.constraints();
    if (way.contains("user constraint")) {
      constraints.mapping(
          rules ->
              rules
                  .type(example.payments.Transaction.class)
                  .field("id")
                  .constraint(new NotBlankDef()));
    }
    if (way.equals("any factory")) {
      constraints.build().applyTo(configuration);
    }
    return way.startsWith("fast path")
        ? constraints.build().buildValidatorFactory()
        : configuration.buildValidatorFactory();
  }

  @Benchmark
  public int validate() throws Exception {
    return check.call();
  }
}
