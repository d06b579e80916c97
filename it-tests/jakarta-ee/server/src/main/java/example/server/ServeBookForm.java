package example.server;

import java.io.IOException;
import java.nio.file.Path;
import org.glassfish.embeddable.GlassFishException;

/** Serves the form for a person to try. */
public final class ServeBookForm {
  private ServeBookForm() {}

  /** Takes the path of the WAR and a port, and runs until the process is interrupted. */
  public static void main(String[] arguments)
      throws GlassFishException, IOException, InterruptedException {
    try (BookServer server = new BookServer(Integer.parseInt(arguments[1]))) {
      server.deploy(Path.of(arguments[0]));
      System.out.println("The form is at " + server.uri("") + " (Ctrl+C stops it)");
      Thread.currentThread().join();
    }
  }
}
