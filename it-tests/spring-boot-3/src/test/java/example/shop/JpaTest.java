package example.shop;

import static example.shop.Violations.OF_FREE_BOOK;
import static example.shop.Violations.freeBook;
import static example.shop.Violations.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import example.books.Book;
import example.books.Books;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validation;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.orm.jpa.JpaVendorAdapter;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;

@ExtendWith(OutputCaptureExtension.class)
class JpaTest {
  @Test
  void aBookThatBreaksTheSchemaIsNotStored() {
    try (var context = start()) {
      assertRefusesAFreeBook(context);
      assertThat(store(context, Books.valid())).isEqualTo(1);
    }
  }

  @Test
  void theRulesHoldWhereTheApplicationHasNoFactoryBean() {
    try (var context = start(OwnValidatorTest.FromConstraints.class)) {
      assertRefusesAFreeBook(context);
    }
  }

  static class ChosenFactory {
    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory(
        DataSource database, JpaVendorAdapter vendor) {
      LocalContainerEntityManagerFactoryBean unit = new LocalContainerEntityManagerFactoryBean();
      unit.setDataSource(database);
      unit.setJpaVendorAdapter(vendor);
      unit.setPackagesToScan("example.books");
      unit.setMappingResources("jpa/books.xml");
      unit.setJpaPropertyMap(
          Map.of(
              "hibernate.hbm2ddl.auto",
              "create",
              "jakarta.persistence.validation.factory",
              Validation.buildDefaultValidatorFactory()));
      return unit;
    }
  }

  @Test
  void aChosenFactoryStaysAndGetsAWarning(CapturedOutput log) {
    try (var context = start(ChosenFactory.class)) {
      assertThat(store(context, freeBook())).isEqualTo(1);
      assertThat(log).contains("\"entityManagerFactory\" validates without the schema rules");
    }
  }

  private static ConfigurableApplicationContext start(Class<?>... beans) {
    return Applications.of(beans)
        .properties(Applications.SCHEMAS, Applications.PACKAGES)
        .run("--spring.autoconfigure.exclude=", "--spring.jpa.mapping-resources=jpa/books.xml");
  }

  private static void assertRefusesAFreeBook(ApplicationContext context) {
    assertThatExceptionOfType(ConstraintViolationException.class)
        .isThrownBy(() -> store(context, freeBook()))
        .satisfies(
            refusal ->
                assertThat(lines(refusal.getConstraintViolations())).containsExactly(OF_FREE_BOOK));
  }

  /** Returns the number of rows, and takes the insertion back. */
  private static long store(ApplicationContext context, Book book) {
    try (EntityManager entities =
        context.getBean(EntityManagerFactory.class).createEntityManager()) {
      entities.getTransaction().begin();
      try {
        entities.persist(book);
        entities.flush();
        return entities.createQuery("select count(b) from Book b", Long.class).getSingleResult();
      } finally {
        entities.getTransaction().rollback();
      }
    }
  }
}
