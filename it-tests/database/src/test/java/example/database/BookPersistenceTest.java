package example.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import example.books.Book;
import example.books.Books;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ValidatorFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BookPersistenceTest {
  @RegisterExtension final Database database = new Database();
  private final Book book = Books.valid();
  private ValidatorFactory rules;
  private EntityManagerFactory orm;

  @BeforeEach
  void open() throws IOException, SQLException {
    database.createBookTables();
    rules = BookRules.validatorFactory(database.dataSource());
    orm = BookPersistence.open(database.dataSource(), rules);
  }

  @AfterEach
  void close() {
    if (orm != null) {
      orm.close();
      rules.close();
    }
  }

  @Test
  void persistsAValidBook() {
    orm.runInTransaction(session -> session.persist(book));

    assertThat(storedBooks()).singleElement().usingRecursiveComparison().isEqualTo(book);
  }

  @Test
  void refusesABookThatBreaksTheSchemaThoughTheTableWouldTakeIt() {
    book.setIsbn(42L);
    book.getPromotion().setNone("");
    book.getAuthors().getAuthorName().add("");

    assertThat(refusal(session -> session.persist(book)))
        .containsExactly(
            "authors.authorName[1].<list element>: must not be empty",
            "isbn: must match the pattern 97[89]\\d{10}",
            "promotion: must have exactly one of discount, none (has both)");
    assertThat(storedBooks()).isEmpty();
  }

  @Test
  void refusesAnUpdateThatDoesNotFitTheTable() {
    orm.runInTransaction(session -> session.persist(book));

    assertThat(
            refusal(
                session ->
                    session.find(Book.class, book.getItemId()).setPrice(new BigDecimal("1000"))))
        .containsExactly("price: must be less than 1000");
    assertThat(storedBooks()).map(Book::getPrice).containsExactly(new BigDecimal("7.99"));
  }

  private List<String> refusal(Consumer<EntityManager> work) {
    Throwable thrown =
        catchThrowable(() -> orm.runInTransaction(work.andThen(EntityManager::flush)));
    assertThat(thrown).isInstanceOf(ConstraintViolationException.class);
    return Violations.of(((ConstraintViolationException) thrown).getConstraintViolations());
  }

  private List<Book> storedBooks() {
    return orm.callInTransaction(
        session -> session.createQuery("select b from Book b", Book.class).getResultList());
  }
}
