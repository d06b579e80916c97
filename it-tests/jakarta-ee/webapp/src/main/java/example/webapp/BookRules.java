package example.webapp;

import example.books.Book;
import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.XsdConstraintsCustomizer;
import io.github.xsdbridge.jdbc.JdbcConstraints;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.hibernate.validator.cfg.defs.DecimalMaxDef;

/** Adds the shop's own rule and the database's rules to those of the schema. */
public final class BookRules implements XsdConstraintsCustomizer {
  @Override
  public void customize(XsdConstraints.Builder builder) {
    DecimalMaxDef priceLimit =
        new DecimalMaxDef().value("500").message("must not be over {value} in this shop");
    builder
        .mapping(rules -> rules.type(Book.class).field("price").constraint(priceLimit))
        .mapping(JdbcConstraints.builder(dataSource()).table(Book.class, "book").build());
  }

  /** A customizer is not a CDI bean, so nothing is injected into it. */
  @SuppressWarnings("BanJNDI") // A fixed name, in this server.
  private static DataSource dataSource() {
    try {
      return InitialContext.doLookup(Catalogue.DATA_SOURCE);
    } catch (NamingException e) {
      throw new IllegalStateException("The server must define " + Catalogue.DATA_SOURCE, e);
    }
  }
}
