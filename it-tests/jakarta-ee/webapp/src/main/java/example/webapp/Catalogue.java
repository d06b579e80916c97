package example.webapp;

import example.books.Book;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Stores books. The container checks each one before it gets here. */
@ApplicationScoped
public class Catalogue {
  static final String DATA_SOURCE = "jdbc/books";

  @SuppressWarnings("NullAway.Init") // The container injects it.
  @Resource(lookup = DATA_SOURCE)
  private DataSource database;

  /** Stores the book's own values; the example has no tables for authors and promotions. */
  public void add(@NotNull @Valid Book book) {
    try (Connection connection = database.getConnection();
        PreparedStatement insert =
            connection.prepareStatement(
                "INSERT INTO book (item_id, name, isbn, price, description, book_category)"
                    + " VALUES (?, ?, ?, ?, ?, ?)")) {
      insert.setString(1, book.getItemId());
      insert.setString(2, book.getName());
      insert.setLong(3, book.getIsbn());
      insert.setBigDecimal(4, book.getPrice());
      insert.setString(5, book.getDescription());
      insert.setString(6, book.getBookCategory().name());
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot store the book " + book.getItemId(), e);
    }
  }
}
