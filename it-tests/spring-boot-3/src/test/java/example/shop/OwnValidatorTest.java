package example.shop;

import static example.shop.Applications.PACKAGES;
import static example.shop.Applications.SCHEMAS;
import static example.shop.Violations.OF_FREE_BOOK;
import static example.shop.Violations.freeBook;
import static example.shop.Violations.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.books.Book;
import io.github.xsdbridge.XsdConstraints;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application that sets validation up itself gets the rules, or else a warning. */
@ExtendWith(OutputCaptureExtension.class)
class OwnValidatorTest {
  private static final String WARNING = "validates without the schema rules";

  static class FailFast {
    @Bean
    LocalValidatorFactoryBean own() {
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.setProviderClass(HibernateValidator.class);
      validator.getValidationPropertyMap().put("hibernate.validator.fail_fast", "true");
      return validator;
    }
  }

  @Test
  void aFactoryBeanGetsTheRulesAndKeepsItsSettings(CapturedOutput log) {
    try (var context = Applications.withBooks(FailFast.class)) {
      assertThat(context.getBean(Validator.class).validate(new Book())).hasSize(1);
      assertThat(log).doesNotContain(WARNING);
    }
  }

  static class FromConstraints {
    @Bean
    Validator validator(XsdConstraints constraints) {
      return constraints.buildValidatorFactory().getValidator();
    }
  }

  @Test
  void aValidatorBuiltFromTheConstraintsGetsNoWarning(CapturedOutput log) {
    try (var context =
        Applications.of(FromConstraints.class, Stock.class)
            .web(WebApplicationType.SERVLET)
            .properties(SCHEMAS, PACKAGES)
            .run()) {
      assertThatThrownBy(() -> context.getBean(Stock.class).add(freeBook()))
          .hasMessageEndingWith(OF_FREE_BOOK);
      assertThat(log).doesNotContain(WARNING);
    }
  }

  static class Unaware {
    @Bean
    Validator own() {
      return Validation.buildDefaultValidatorFactory().getValidator();
    }
  }

  @Test
  void anyOtherValidatorGetsAWarning(CapturedOutput log) {
    Applications.withBooks(Unaware.class).close();
    assertThat(log).contains("The bean \"own\" " + WARNING);
  }

  static class OwnResolver {
    @Bean
    LocalValidatorFactoryBean own() {
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.setValidationProviderResolver(() -> List.of(new HibernateValidator()));
      return validator;
    }
  }

  @Test
  void aChosenResolverStaysAndGetsAWarning(CapturedOutput log) {
    try (var context = Applications.withBooks(OwnResolver.class)) {
      assertThat(context.getBean(Validator.class).validate(freeBook())).isEmpty();
      assertThat(log).contains("The bean \"own\" " + WARNING);
    }
  }

  public static class OtherProvider extends HibernateValidator {}

  static class OwnProvider {
    @Bean
    LocalValidatorFactoryBean own() {
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.setProviderClass(OtherProvider.class);
      return validator;
    }
  }

  @Test
  void aChosenProviderStaysAndGetsAWarning(CapturedOutput log) {
    try (var context = Applications.withBooks(OwnProvider.class)) {
      assertThat(context.getBean(Validator.class).validate(freeBook())).isEmpty();
      assertThat(log).contains("The bean \"own\" " + WARNING);
    }
  }

  static class EarlyValidator {
    @Bean
    static MethodValidationPostProcessor methods(Validator validator) {
      MethodValidationPostProcessor processor = new MethodValidationPostProcessor();
      processor.setValidator(validator);
      return processor;
    }
  }

  @Test
  void aValidatorThatAPostProcessorNeedsGetsTheRules() {
    try (var context = Applications.withBooks(EarlyValidator.class, Stock.class)) {
      assertThatThrownBy(() -> context.getBean(Stock.class).add(freeBook()))
          .hasMessageEndingWith(OF_FREE_BOOK);
    }
  }

  static class UnawareMethods {
    @Bean
    static MethodValidationPostProcessor methods() {
      return new MethodValidationPostProcessor();
    }
  }

  @Test
  void methodValidationWithAFactoryOfItsOwnGetsAWarning(CapturedOutput log) {
    Applications.withBooks(UnawareMethods.class).close();
    assertThat(log).contains("The bean \"methods\" " + WARNING);
  }

  static class WebValidator implements WebMvcConfigurer {
    private final LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();

    @Override
    public LocalValidatorFactoryBean getValidator() {
      return validator;
    }
  }

  @Test
  void theValidatorOfAWebConfigurerGetsTheRules() {
    try (var context =
        Applications.of(WebValidator.class)
            .web(WebApplicationType.SERVLET)
            .properties(SCHEMAS, PACKAGES)
            .run()) {
      Validator validator = context.getBean(WebValidator.class).getValidator();
      assertThat(lines(validator.validate(freeBook()))).containsExactly(OF_FREE_BOOK);
    }
  }
}
