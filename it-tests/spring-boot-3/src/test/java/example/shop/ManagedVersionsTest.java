package example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.el.ExpressionFactory;
import jakarta.validation.Validator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;

/** The tests prove something only if they run on the libraries that a Boot application gets. */
class ManagedVersionsTest {
  @Test
  void theEngineAndItsApisAreTheOnesThatBootManages() throws Exception {
    assertComesFrom(HibernateValidator.class, "hibernate-validator", "hibernate-validator");
    assertComesFrom(Validator.class, "jakarta.validation-api", "jakarta-validation");
    assertComesFrom(ExpressionFactory.newInstance().getClass(), "tomcat-embed-el", "tomcat");
  }

  private static void assertComesFrom(Class<?> type, String artifact, String library)
      throws Exception {
    Matcher managed =
        Pattern.compile("<" + library + "\\.version>([^<]+)<")
            .matcher(Files.readString(Path.of(System.getProperty("boot.bom"))));
    assertThat(managed.find()).isTrue();
    assertThat(type.getProtectionDomain().getCodeSource().getLocation().getPath())
        .endsWith("/" + artifact + "-" + managed.group(1) + ".jar");
  }
}
