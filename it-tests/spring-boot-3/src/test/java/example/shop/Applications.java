package example.shop;

import java.util.stream.Stream;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts small applications that have none of the shop's beans and settings. */
final class Applications {
  static final String SCHEMAS = "xsdbridge.schemas=classpath:xsd/books.xsd";
  static final String PACKAGES = "xsdbridge.packages=example.books";

  private Applications() {}

  @EnableAutoConfiguration
  static class Plain {}

  static SpringApplicationBuilder of(Class<?>... beans) {
    return new SpringApplicationBuilder(
            Stream.concat(Stream.of(beans), Stream.of(Plain.class)).toArray(Class<?>[]::new))
        .web(WebApplicationType.NONE)
        .properties(
            "spring.config.location=classpath:config/application.properties",
            "server.address=127.0.0.1",
            "server.port=0");
  }

  static ConfigurableApplicationContext withBooks(Class<?>... beans) {
    return of(beans).properties(SCHEMAS, PACKAGES).run();
  }
}
