package example.database;

import io.github.xsdbridge.jdbc.JdbcConstraints;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;

/** Finds violations, as lines of the form {@code path: message}. */
final class Violations {
  private Violations() {}

  static List<String> of(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream()
        .map(violation -> violation.getPropertyPath() + ": " + violation.getMessage())
        .sorted()
        .toList();
  }

  static List<String> of(JdbcConstraints database, Object bean, Class<?>... groups) {
    try (ValidatorFactory factory = withoutSchema(database)) {
      return of(factory.getValidator().validate(bean, groups));
    }
  }

  static ValidatorFactory withoutSchema(JdbcConstraints database) {
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class).configure();
    ConstraintMapping mapping = configuration.createConstraintMapping();
    database.accept(mapping);
    return configuration.addMapping(mapping).buildValidatorFactory();
  }
}
