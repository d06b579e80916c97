package example.database;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.validation.ValidatorFactory;
import java.util.Map;
import javax.sql.DataSource;

/** Starts Hibernate ORM so that it validates each book before it writes it. */
public final class BookPersistence {
  private BookPersistence() {}

  /** Opens the persistence unit. Left alone, it would build a validator without the rules. */
  public static EntityManagerFactory open(DataSource dataSource, ValidatorFactory rules) {
    return Persistence.createEntityManagerFactory(
        "books",
        Map.of(
            "jakarta.persistence.nonJtaDataSource", dataSource,
            "jakarta.persistence.validation.factory", rules));
  }
}
