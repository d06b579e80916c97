package example.shop;

import static example.shop.Applications.PACKAGES;
import static example.shop.Applications.SCHEMAS;
import static example.shop.Violations.OF_FREE_BOOK;
import static example.shop.Violations.freeBook;
import static example.shop.Violations.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.books.Book;
import example.books.Books;
import example.shelves.Shelf;
import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.XsdConstraintsCustomizer;
import jakarta.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;

@ExtendWith(OutputCaptureExtension.class)
class SettingsTest {
  @Test
  void withoutSettingsNothingIsAdded() {
    try (var context = Applications.of().run()) {
      assertThat(context.getBeanDefinitionNames()).noneMatch(name -> name.startsWith("xsdbridge"));
    }
  }

  @Test
  void yamlListsBind() {
    try (var context =
        Applications.of().properties("spring.config.import=classpath:settings/lists.yaml").run()) {
      assertKnowsBooksAndShelves(context);
    }
  }

  @Test
  void oneOfSchemasAndPackagesNeedsTheOther() {
    assertFails("set xsdbridge.packages", SCHEMAS);
    assertFails("set xsdbridge.schemas", PACKAGES);
  }

  @Test
  void aLocationNeedsItsPrefix() {
    assertFails("must start with classpath: or file:", "xsdbridge.schemas=books.xsd", PACKAGES);
  }

  @Test
  void aMisspeltKeyIsRefused() {
    assertFails("[xsdbridge.schema] were left unbound", "xsdbridge.schema=classpath:books.xsd");
  }

  @Test
  void aFaultShowsAtStartUpUnderLazyInitialisation() {
    assertFails("set xsdbridge.packages", SCHEMAS, "spring.main.lazy-initialization=true");
  }

  @Test
  void strictRefusesARuleThatCannotBeEnforced() {
    String schemas = "xsdbridge.schemas=classpath:settings/asserting.xsd";
    String packages = "xsdbridge.packages=example.shelves";
    try (var context = Applications.of().properties(schemas, packages).run()) {
      assertThat(context.getBean(XsdConstraints.class).report().omissions()).hasSize(1);
    }
    assertFails("1 schema rule cannot be enforced", schemas, packages, "xsdbridge.strict=true");
  }

  @Test
  void patternsOnPrintedValuesCanBeSwitchedOff() {
    Book book = Books.valid();
    book.setIsbn(12345L);
    try (var context =
        Applications.of()
            .properties(SCHEMAS, PACKAGES, "xsdbridge.patterns-on-printed-values=false")
            .run()) {
      assertThat(violations(context, book)).isEmpty();
    }
  }

  static class TwoCustomizers {
    @Bean
    @Order(2)
    XsdConstraintsCustomizer later() {
      return builder -> builder.message(Book.class, "price", "the later wording");
    }

    @Bean
    @Order(1)
    XsdConstraintsCustomizer earlier() {
      return builder -> builder.message(Book.class, "price", "the earlier wording");
    }
  }

  @Test
  void customizersRunInOrder() {
    try (var context = Applications.withBooks(TwoCustomizers.class)) {
      assertThat(violations(context, freeBook())).containsExactly("price: the later wording");
    }
  }

  @Test
  void customizersWithoutSettingsGetAWarning(CapturedOutput log) {
    Applications.of(TwoCustomizers.class).run().close();
    assertThat(log).contains("The XsdConstraintsCustomizer beans are not used");
  }

  static class OwnConstraints {
    @Bean
    XsdConstraints shelfRules() {
      return XsdConstraints.builder()
          .schemaResource("xsd/shelves.xsd")
          .catalogResource("xsd/catalog.xml")
          .classes(Shelf.class)
          .build();
    }
  }

  @Test
  void aConstraintsBeanNeedsNoSettings() {
    try (var context = Applications.of(OwnConstraints.class).run()) {
      assertThat(violations(context, new Shelf())).containsExactly("label: is required");
    }
  }

  @Test
  void aConstraintsBeanAddsToTheSettings() {
    try (var context = Applications.withBooks(OwnConstraints.class)) {
      assertKnowsBooksAndShelves(context);
      assertThat(context.getBean(XsdConstraints.class)).isSameAs(context.getBean("shelfRules"));
    }
  }

  private static void assertKnowsBooksAndShelves(ApplicationContext context) {
    assertThat(violations(context, freeBook())).containsExactly(OF_FREE_BOOK);
    assertThat(violations(context, new Shelf())).containsExactly("label: is required");
  }

  private static void assertFails(String message, String... properties) {
    assertThatThrownBy(() -> Applications.of().properties(properties).run().close())
        .rootCause()
        .hasMessageContaining(message);
  }

  private static List<String> violations(ApplicationContext context, Object object) {
    return lines(context.getBean(Validator.class).validate(object));
  }
}
