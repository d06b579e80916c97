package example.database;

import example.books.Book;
import example.books.ObjectFactory;
import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.jdbc.JdbcConstraints;
import jakarta.validation.ValidatorFactory;
import javax.sql.DataSource;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.MaxDef;

/** All the rules for a book: the schema's, the shop's and the database's. */
public final class BookRules {
  /** The group for a book that is not finished. */
  public interface Draft {}

  private BookRules() {}

  /** Builds a factory with the rules. The tables must exist already. */
  public static ValidatorFactory validatorFactory(DataSource dataSource) {
    JdbcConstraints database =
        JdbcConstraints.builder(dataSource)
            .table(Book.class, "book")
            .column(Book.class, "name", "title")
            .table(Book.Promotion.class, "book")
            .column(Book.Promotion.class, "none", "no_promotion")
            .draftGroup(Draft.class)
            .build();
    return XsdConstraints.builder()
        .schemaResource("xsd/books.xsd")
        .classes(ObjectFactory.class)
        .draftGroup(Draft.class)
        .mapping(database)
        .mapping(BookRules::limitDiscount)
        .build()
        .buildValidatorFactory();
  }

  private static void limitDiscount(ConstraintMapping mapping) {
    mapping
        .type(Book.Promotion.class)
        .field("discount")
        .constraint(new MaxDef().value(50).message("must not give away more than half"));
  }
}
