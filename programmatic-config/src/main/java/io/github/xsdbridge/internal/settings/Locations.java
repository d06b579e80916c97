package io.github.xsdbridge.internal.settings;

import io.github.xsdbridge.XsdConstraints;
import io.github.xsdbridge.schema.XsdSetupException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Adds schemas and catalogs that are given as {@code classpath:...} or {@code file:...}. */
public final class Locations {
  private Locations() {}

  public static void addSchema(XsdConstraints.Builder builder, String location) {
    add("xsdbridge.schemas", location, builder::schemaResource, builder::schema);
  }

  public static void addCatalog(XsdConstraints.Builder builder, String location) {
    add("xsdbridge.catalogs", location, builder::catalogResource, builder::catalog);
  }

  private static void add(
      String key, String padded, Consumer<String> resource, Consumer<Path> file) {
    String location = padded.strip();
    if (location.startsWith("classpath:")) {
      resource.accept(location.substring("classpath:".length()));
    } else if (location.startsWith("file:")) {
      file.accept(path(location));
    } else {
      throw new XsdSetupException(
          key
              + " has \""
              + location
              + "\", but a location must start with classpath: or file:. Nothing is fetched from a network.");
    }
  }

  /** People write both proper URIs and plain paths, relative or with spaces, after "file:". */
  private static Path path(String location) {
    try {
      return Path.of(new URI(location));
    } catch (URISyntaxException | IllegalArgumentException notAUri) {
      return Path.of(location.substring("file:".length()));
    }
  }
}
