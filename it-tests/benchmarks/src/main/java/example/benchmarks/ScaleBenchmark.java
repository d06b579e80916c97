package example.benchmarks;

import io.github.xsdbridge.constraints.XsdDocument;
import jakarta.validation.Validator;
import jakarta.xml.bind.JAXBException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A large batch with keys and keyrefs, as a document. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class ScaleBenchmark {
  @Param({"10000", "100000"})
  public int transactions;

  @Param({"false", "true"})
  public boolean allInvalid;

  private Validator validator;
  private Object batch;

  @Setup
  public void prepare() throws JAXBException {
    validator = Documents.constraints().build().buildValidatorFactory().getValidator();
    batch =
        Documents.read(Documents.context(), "batch", transactions, allInvalid ? transactions : 0);
    Documents.expect(allInvalid ? transactions : 0, validate());
  }

  @Benchmark
  public int validate() {
    return validator.validate(batch, XsdDocument.class).size();
  }
}
