package example.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.xsdbridge.jdbc.JdbcConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.postgresql.ds.PGSimpleDataSource;

/** Gives each test an empty schema: on H2, or on PostgreSQL in the run that its profile adds. */
final class Database implements BeforeEachCallback, AfterEachCallback {
  static final boolean POSTGRESQL = "postgresql".equals(System.getProperty("database"));

  private final List<String> schemas = new ArrayList<>();
  private DataSource dataSource;

  @Override
  public void beforeEach(ExtensionContext context) throws SQLException {
    dataSource = connect("public");
    dataSource = connect(newSchema());
  }

  @Override
  public void afterEach(ExtensionContext context) throws SQLException {
    dataSource = connect("public");
    for (String schema : schemas) {
      execute("drop schema " + schema + " cascade");
    }
  }

  private static DataSource connect(String schema) {
    if (!POSTGRESQL) {
      JdbcDataSource h2 = new JdbcDataSource();
      h2.setURL("jdbc:h2:mem:test;DB_CLOSE_DELAY=-1;SCHEMA=" + schema);
      return h2;
    }
    String url = System.getProperty("postgresql.url", "");
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new IllegalStateException(
          "The profile postgresql needs a server. Run Maven through .ci/with-postgresql, or set"
              + " -Dpostgresql.url or POSTGRESQL_URL to a JDBC URL.");
    }
    PGSimpleDataSource postgresql = new PGSimpleDataSource();
    postgresql.setURL(url);
    postgresql.setCurrentSchema(schema);
    return postgresql;
  }

  /** Creates a schema that is dropped after the test, and returns its name. */
  String newSchema() throws SQLException {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    execute("create schema " + name);
    schemas.add(name);
    return name;
  }

  DataSource dataSource() {
    return dataSource;
  }

  JdbcConstraints.Builder rules() {
    return JdbcConstraints.builder(dataSource);
  }

  void execute(String... statements) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  void createBookTables() throws IOException, SQLException {
    try (InputStream script = BookRules.class.getResourceAsStream("/books.sql")) {
      execute(new String(script.readAllBytes(), UTF_8));
    }
  }

  /** An unquoted name as this database keeps it. */
  static String folded(String name) {
    return POSTGRESQL ? name : name.toUpperCase(Locale.ROOT);
  }
}
