package example.database;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ValidatorFactory;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The database is the oracle: a value is valid exactly when it is stored and read back equal. */
class DatabaseVerdictTest {
  @RegisterExtension final Database database = new Database();

  record Cell(Object content) {}

  @ParameterizedTest
  @ValueSource(strings = {"varchar(1)", "varchar(5)", "char(1)", "char(5)", "varchar", "text"})
  void text(String type) throws SQLException {
    assertSameVerdicts(type, Samples.texts());
  }

  @ParameterizedTest
  @MethodSource("numberTypes")
  void decimals(String type) throws SQLException {
    assertSameVerdicts(type, Samples.decimals());
  }

  @ParameterizedTest
  @MethodSource("numberTypes")
  void longs(String type) throws SQLException {
    assertSameVerdicts(type, Samples.longs());
  }

  static Stream<String> numberTypes() {
    return Stream.of(
        "smallint",
        "integer",
        "bigint",
        "numeric",
        "numeric(1)",
        "numeric(5,2)",
        "numeric(3,3)",
        "numeric(3,5)",
        "decimal(38,10)",
        Database.POSTGRESQL ? "numeric(3,-2)" : "tinyint");
  }

  @Test
  void theEndsOfAnUnconstrainedNumeric() throws SQLException {
    assertSameVerdicts("numeric", Samples.extremeDecimals());
  }

  @ParameterizedTest
  @ValueSource(strings = {"numeric(5,2)", "numeric", "integer"})
  void doubles(String type) throws SQLException {
    assertSameVerdicts(type, Samples.doubles());
  }

  @ParameterizedTest
  @MethodSource("binaryTypes")
  void bytes(String type) throws SQLException {
    assertSameVerdicts(type, Samples.bytes());
  }

  static List<String> binaryTypes() {
    return Database.POSTGRESQL
        ? List.of("bytea")
        : List.of("binary(4)", "varbinary(4)", "blob(4)", "varbinary");
  }

  @Test
  void singleCharacters() throws SQLException {
    assertSameVerdicts("char(1)", List.of('a', ' ', '€', '\0', '\uD83D'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"varchar(5)", "numeric(5,2)", "integer", "date", "boolean"})
  void nullInANullableColumn(String type) throws SQLException {
    assertThat(verdicts(type, Arrays.asList((Object) null))).containsExactly(true);
  }

  private void assertSameVerdicts(String type, List<?> samples) throws SQLException {
    List<Object> values = new ArrayList<>(samples);
    values.add(null);
    assertThat(verdicts(type + " not null", values)).containsExactlyInAnyOrder(true, false);
  }

  /** Returns the verdicts that occurred, and fails where the database gave another. */
  private Set<Boolean> verdicts(String type, List<?> values) throws SQLException {
    database.execute("create table cell (content " + type + ")");
    Set<Boolean> verdicts = new HashSet<>();
    List<String> differences = new ArrayList<>();
    try (ValidatorFactory factory =
            Violations.withoutSchema(
                database
                    .rules()
                    .table(Cell.class, "cell")
                    .column(Cell.class, "content", "content")
                    .build());
        Connection connection = database.dataSource().getConnection()) {
      for (Object value : values) {
        List<String> violations = Violations.of(factory.getValidator().validate(new Cell(value)));
        verdicts.add(violations.isEmpty());
        if (violations.isEmpty() != survives(connection, type, value)) {
          differences.add(show(value) + " gives " + violations);
        }
      }
    }
    assertThat(differences).as("values that %s judges otherwise", type).isEmpty();
    return verdicts;
  }

  private static boolean survives(Connection connection, String type, Object value)
      throws SQLException {
    try (Statement statement = connection.createStatement();
        PreparedStatement insert = connection.prepareStatement("insert into cell values (?)")) {
      statement.execute("delete from cell");
      try {
        insert.setObject(1, value instanceof Character ? value.toString() : value);
        insert.execute();
      } catch (SQLException e) {
        // Classes 22 and 23 are about the data. Any other failure is no verdict.
        if (e.getSQLState().matches("2[23].*")) {
          return false;
        }
        throw e;
      }
      try (ResultSet row = statement.executeQuery("select content from cell")) {
        assertThat(row.next()).isTrue();
        return isEqual(row, type, value);
      }
    }
  }

  /** Columns of a fixed length pad what is shorter, which loses nothing. */
  private static boolean isEqual(ResultSet row, String type, Object value) throws SQLException {
    if (value == null) {
      return row.getObject(1) == null;
    }
    if (value instanceof byte[] bytes) {
      byte[] stored = row.getBytes(1);
      int length = type.startsWith("binary") ? Math.max(bytes.length, stored.length) : bytes.length;
      return Arrays.equals(stored, Arrays.copyOf(bytes, length));
    }
    String stored = row.getString(1);
    if (value instanceof Double number) {
      return Double.compare(Double.parseDouble(stored) + 0.0, number + 0.0) == 0;
    }
    if (value instanceof Number) {
      return new BigDecimal(stored).compareTo(new BigDecimal(value.toString())) == 0;
    }
    String text = value.toString();
    int padding = type.startsWith("char") ? Math.max(0, stored.length() - text.length()) : 0;
    return stored.equals(text + " ".repeat(padding));
  }

  private static String show(Object value) {
    if (value instanceof byte[] bytes) {
      return bytes.length + " bytes";
    }
    return value instanceof String text
        ? text.chars().limit(10).mapToObj(Integer::toHexString).toList().toString()
        : String.valueOf(value);
  }
}
