package example.demo;

import example.xjc.GeneratedClasses;
import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.jaxb.JaxbValidation;
import io.github.xsdbridge.jaxb.Unmarshalled;
import io.github.xsdbridge.jaxb.ViolationEvent;
import jakarta.validation.ValidationException;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Generates the classes of a schema, and checks a document with them. */
record OwnFiles(Path schema, List<Path> catalogs, List<Path> bindings) {
  /** Returns the exit code. */
  int check(@Nullable Path document, boolean report, PrintStream out, PrintStream err) {
    for (Path file :
        Stream.of(List.of(schema), catalogs, bindings, Stream.ofNullable(document).toList())
            .flatMap(List::stream)
            .toList()) {
      if (!Files.isReadable(file) || Files.isDirectory(file)) {
        err.println("Cannot read the file " + file + ".");
        return Demo.UNUSABLE;
      }
    }
    try {
      Class<?>[] classes =
          GeneratedClasses.of(List.of(schema), catalogs, bindings).objectFactories();
      XsdConstraints.Builder builder = XsdConstraints.builder().schema(schema).classes(classes);
      catalogs.forEach(builder::catalog);
      if (report) {
        out.println(builder.build().report());
      }
      // The demo receives the document, and its patterns are checked on the text itself.
      XsdConstraints constraints = builder.patternsOnPrintedValues(false).build();
      return document == null
          ? Demo.VALID
          : check(
              document,
              JaxbValidation.of(
                  constraints,
                  constraints.buildValidatorFactory().getValidator(),
                  JAXBContext.newInstance(classes)),
              out,
              err);
    } catch (GeneratedClasses.Refused
        | ClassNotFoundException
        | JAXBException
        | ValidationException e) {
      err.println(
          e instanceof JAXBException
              ? "JAXB cannot use the classes of the schema: " + e
              : e.getMessage());
      return Demo.UNUSABLE;
    }
  }

  private static int check(
      Path document, JaxbValidation validation, PrintStream out, PrintStream err) {
    try {
      Unmarshalled<Object> result = validation.unmarshal(document, Object.class);
      List<ViolationEvent> violations = result.violations();
      result
          .warnings()
          .forEach(
              warning ->
                  err.println(
                      "JAXB could not read everything: " + document.getFileName() + ":" + warning));
      violations.forEach(violation -> out.println(document.getFileName() + ":" + violation));
      out.println(
          violations.isEmpty()
              ? "valid"
              : violations.size() + (violations.size() == 1 ? " violation" : " violations"));
      return violations.isEmpty() ? Demo.VALID : Demo.VIOLATIONS;
    } catch (JAXBException e) {
      err.println(document.getFileName() + ": " + e.getMessage());
      return Demo.UNUSABLE;
    }
  }
}
