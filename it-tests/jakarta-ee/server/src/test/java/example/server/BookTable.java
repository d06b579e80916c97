package example.server;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** Reads what the application has stored. */
final class BookTable {
  record Row(String name, String description) {}

  private BookTable() {}

  @SuppressWarnings("BanJNDI") // A fixed name, in this JVM.
  static List<Row> rows(String itemId) throws NamingException, SQLException {
    DataSource database = InitialContext.doLookup("jdbc/books");
    try (Connection connection = database.getConnection();
        PreparedStatement query =
            connection.prepareStatement("SELECT name, description FROM book WHERE item_id = ?")) {
      query.setString(1, itemId);
      List<Row> rows = new ArrayList<>();
      try (ResultSet found = query.executeQuery()) {
        while (found.next()) {
          rows.add(new Row(found.getString(1), found.getString(2)));
        }
      }
      return rows;
    }
  }
}
