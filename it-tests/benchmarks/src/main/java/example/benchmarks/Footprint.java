package example.benchmarks;

import io.github.xsdbridge.constraints.XsdDocument;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.xml.bind.JAXBException;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds, in a JVM of its own, the most live heap that validating a batch needs beyond its objects.
 */
public final class Footprint {
  static final int MEGABYTE = 1 << 20;

  private static final int SAMPLES = 40;

  private Footprint() {}

  static long usedBytes() {
    System.gc();
    return java.lang.management.ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == java.lang.management.MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** Takes the number of transactions, and how many of them are faulty; prints megabytes. */
  public static void main(String[] arguments) throws JAXBException {
    int faulty = Integer.parseInt(arguments[1]);
    Validator validator = Documents.constraints().build().buildValidatorFactory().getValidator();
    Object batch =
        Documents.read(Documents.context(), "batch", Integer.parseInt(arguments[0]), faulty);
    long nanos = 0;
    for (int i = 0; i < 3; i++) {
      long start = System.nanoTime();
      Documents.expect(faulty, validator.validate(batch, XsdDocument.class).size());
      nanos = System.nanoTime() - start;
    }
    long objects = usedBytes();
    long peak = objects;
    // A full collection stops the validation, so each sample is the live heap at one moment of it.
    CompletableFuture<Set<ConstraintViolation<Object>>> run =
        CompletableFuture.supplyAsync(() -> validator.validate(batch, XsdDocument.class));
    do {
      LockSupport.parkNanos(nanos / SAMPLES);
      peak = Math.max(peak, usedBytes());
    } while (!run.isDone());
    Documents.expect(faulty, run.join().size());
    System.out.println(String.format(Locale.ENGLISH, "%.1f", (double) (peak - objects) / MEGABYTE));
  }
}
