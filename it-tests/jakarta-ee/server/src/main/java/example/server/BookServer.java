package example.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;

/** A running GlassFish, set up by {@code domain.xml}. A JVM can have one. */
final class BookServer implements AutoCloseable {
  static final String APPLICATION = "books";
  private static final String LOOPBACK = "127.0.0.1";

  private final int port;
  private final GlassFish glassFish;

  /** Starts the server on a port of the loopback address, or on any free one for 0. */
  BookServer(int wantedPort) throws GlassFishException, IOException {
    // GlassFish would only log that a port is taken, and carry on without a listener.
    try (ServerSocket probe = new ServerSocket(wantedPort, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    System.setProperty("books.port", Integer.toString(port));
    GlassFishProperties settings = new GlassFishProperties();
    settings.setConfigFile(domainFile().toFile());
    glassFish = GlassFishRuntime.bootstrap().newGlassFish(settings);
    glassFish.start();
  }

  /** GlassFish cannot read its configuration from a jar. */
  private static Path domainFile() throws IOException {
    Path file = Files.createTempFile("domain", ".xml");
    file.toFile().deleteOnExit();
    try (InputStream resource =
        requireNonNull(BookServer.class.getResourceAsStream("/domain.xml"))) {
      return Files.write(file, resource.readAllBytes());
    }
  }

  void deploy(Path war) throws GlassFishException {
    if (glassFish
            .getDeployer()
            .deploy(war.toFile(), "--name", APPLICATION, "--contextroot", APPLICATION)
        == null) {
      throw new GlassFishException("Cannot deploy " + war + "; the log above says why.");
    }
  }

  void undeploy() throws GlassFishException {
    glassFish.getDeployer().undeploy(APPLICATION);
  }

  <T> T service(Class<T> type) throws GlassFishException {
    return glassFish.getService(type);
  }

  URI uri(String path) {
    return URI.create("http://" + LOOPBACK + ":" + port + "/" + APPLICATION + "/" + path);
  }

  @Override
  public void close() throws GlassFishException {
    // Left to the shutdown, an application is stopped after loaders that it still needs.
    try {
      if (glassFish.getDeployer().getDeployedApplications().contains(APPLICATION)) {
        undeploy();
      }
    } finally {
      glassFish.dispose();
    }
  }
}
