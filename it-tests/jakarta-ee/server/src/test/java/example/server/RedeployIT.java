package example.server;

import static example.server.BookClient.INVALID_BOOK;
import static example.server.BookClient.PROBLEMS;
import static example.server.BookClient.VALID_BOOK;
import static example.server.BookClient.problems;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glassfish.api.event.Events;
import org.glassfish.internal.data.ApplicationRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The library keeps no deployment's class loader alive. GlassFish 7.0.25 does, in two ways, and the
 * test has to take both out of the picture:
 *
 * <ul>
 *   <li>Threads that it starts on demand, such as dol-jar-scanner, inherit the loader of the very
 *       first application, and H2 keeps stack traces from its first use. So a copy of the WAR in
 *       which the library never runs goes first, and the test watches the first deployment in which
 *       it does.
 *   <li>The event listeners that it registers for a deployment stay, and with them the loader,
 *       because {@code EventsImpl.unregister} never finds a listener. The test removes those.
 * </ul>
 */
class RedeployIT {
  private static final Path WAR = Path.of(System.getProperty("books.war"));
  private static final int MOST_COLLECTIONS = 50;

  @Test
  void loaderOfTheReplacedDeploymentIsCollected(@TempDir Path folder) throws Exception {
    try (BookServer server = new BookServer(0)) {
      server.deploy(withoutValidationXml(folder));
      use(server, List.of());
      server.undeploy();

      List<?> listenersBefore = List.copyOf(eventListeners(server));
      server.deploy(WAR);
      use(server, PROBLEMS);
      WeakReference<ClassLoader> replaced = new WeakReference<>(loader(server));
      server.undeploy();
      eventListeners(server).retainAll(listenersBefore);

      server.deploy(WAR);
      use(server, PROBLEMS);
      WeakReference<ClassLoader> current = new WeakReference<>(loader(server));

      for (int i = 0; i < MOST_COLLECTIONS && !replaced.refersTo(null); i++) {
        System.gc();
        // Lets finalizers and cleaners run.
        Thread.sleep(100);
      }
      assertThat(replaced.get()).as("the replaced deployment's loader").isNull();
      assertThat(current.get()).as("the running deployment's loader").isNotNull();
      use(server, PROBLEMS);
    }
  }

  private static Path withoutValidationXml(Path folder) throws IOException {
    Path copy = Files.copy(WAR, folder.resolve("plain.war"));
    try (FileSystem war = FileSystems.newFileSystem(copy)) {
      Files.delete(war.getPath("WEB-INF/classes/META-INF/validation.xml"));
    }
    return copy;
  }

  private static Set<?> eventListeners(BookServer server) throws Exception {
    Events events = server.service(Events.class);
    Field listeners = events.getClass().getDeclaredField("listeners");
    listeners.setAccessible(true);
    return ((Map<?, ?>) listeners.get(events)).keySet();
  }

  private static ClassLoader loader(BookServer server) throws Exception {
    return server
        .service(ApplicationRegistry.class)
        .get(BookServer.APPLICATION)
        .getAppClassLoader();
  }

  /** Goes through REST, CDI, the database and Faces, since each has caches of its own. */
  private static void use(BookServer server, List<String> problems) throws Exception {
    BookClient client = new BookClient(server);
    assertThat(problems(client.post("api/books/check", INVALID_BOOK))).isEqualTo(problems);
    assertThat(client.post("api/books", VALID_BOOK).statusCode()).isEqualTo(204);
    assertThat(client.submitBlankTitle().contains("is required")).isEqualTo(!problems.isEmpty());
  }
}
