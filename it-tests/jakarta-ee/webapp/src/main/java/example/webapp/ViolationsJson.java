package example.webapp;

import static java.util.Comparator.comparing;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.stream.JsonCollectors;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.Set;

/**
 * Writes violations as a client sees them. It builds the JSON itself because GlassFish's JSON
 * Binding keeps every class that it has written, and so the loader of every deployment.
 */
final class ViolationsJson {
  private ViolationsJson() {}

  static JsonArray of(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream()
        .map(ViolationsJson::entry)
        .sorted(comparing(JsonObject::toString))
        .collect(JsonCollectors.toJsonArray());
  }

  private static JsonObject entry(ConstraintViolation<?> violation) {
    return Json.createObjectBuilder()
        .add("path", withinBody(violation.getPropertyPath()))
        .add("message", violation.getMessage())
        .build();
  }

  /** The path of a parameter starts with the method and the parameter, which no client knows. */
  private static String withinBody(Path path) {
    return path.iterator().next().getKind() == ElementKind.METHOD
        ? path.toString().replaceFirst("^[^.]+\\.[^.]+\\.?", "")
        : path.toString();
  }
}
