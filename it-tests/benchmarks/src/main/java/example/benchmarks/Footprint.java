package example.benchmarks;

import io.github.xsdbridge.constraints.XsdDocument;
import jakarta.validation.Validator;
import jakarta.xml.bind.JAXBException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds, in a JVM of its own, the least free heap in which a batch can be validated. */
public final class Footprint {
  static final int MEGABYTE = 1 << 20;

  private Footprint() {}

  static long usedBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Takes the number of transactions, and how many of them are faulty; prints megabytes. */
  public static void main(String[] arguments) throws JAXBException {
    int faulty = Integer.parseInt(arguments[1]);
    Validator validator = Documents.constraints().build().buildValidatorFactory().getValidator();
    Documents.expect(
        1, validator.validate(Documents.read(Documents.context(), "batch", 1, 1)).size());
    Object batch =
        Documents.read(Documents.context(), "batch", Integer.parseInt(arguments[0]), faulty);
    // Small blocks fill the heap without gaps.
    int blocksPerMegabyte = 64;
    Deque<byte[]> ballast = new ArrayDeque<>(1 << 17);
    try {
      while (true) {
        ballast.add(new byte[MEGABYTE / blocksPerMegabyte]);
      }
    } catch (OutOfMemoryError full) {
      for (int free = 0; ; ) {
        for (int step = Math.max(1, free / 8); step > 0; step--, free++) {
          for (int i = 0; i < blocksPerMegabyte; i++) {
            ballast.remove();
          }
        }
        if (fits(validator, batch, faulty)) {
          ballast.clear();
          System.out.println(free);
          return;
        }
      }
    }
  }

  private static boolean fits(Validator validator, Object batch, int faulty) {
    try {
      Documents.expect(faulty, validator.validate(batch, XsdDocument.class).size());
      return true;
    } catch (OutOfMemoryError tooTight) {
      return false;
    }
  }
}
