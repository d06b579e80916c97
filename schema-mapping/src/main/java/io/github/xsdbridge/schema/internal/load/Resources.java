package io.github.xsdbridge.schema.internal.load;

import io.github.xsdbridge.constraints.XsdLimit;
import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.structure.Location;
import io.github.xsdbridge.schema.XsdSetupException;
import io.github.xsdbridge.schema.internal.xml.DomBuilder;
import io.github.xsdbridge.schema.internal.xml.ParsedXml;
import io.github.xsdbridge.schema.internal.xml.XmlParser;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Names and opens local files, class path resources and jar entries. Locations are absolute URIs as
 * text.
 */
public final class Resources {
  private static final String CLASSPATH = "classpath:";
  private static final java.util.regex.Pattern SCHEME =
      java.util.regex.Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:.*", java.util.regex.Pattern.DOTALL);

  private final List<ClassLoader> loaders;

  public Resources(List<ClassLoader> loaders) {
    this.loaders = loaders;
  }

  public static String of(Path file) {
    return canonical(file.toAbsolutePath().toUri().toString());
  }

  public static String of(URL url) {
    return canonical(url.toExternalForm());
  }

  public static String ofResource(String name) {
    return canonical(CLASSPATH + quote(name.replace("%", "%25")));
  }

  /** The location that a reference in the file at {@code base} stands for. */
  static String resolve(String base, String reference) {
    String path = reference.replace('\\', '/');
    if (SCHEME.matcher(path).matches()) {
      return canonical(path);
    }
    if (path.startsWith("//")) {
      return "file:" + path;
    }
    return canonical(
        base.substring(
                0,
                path.startsWith("/")
                    ? rootEnd(base)
                    : Math.max(base.lastIndexOf('/') + 1, rootEnd(base)))
            + path);
  }

  /** Where the part ends that no ".." can leave: the scheme, or the archive. */
  private static int rootEnd(String location) {
    return Math.max(location.lastIndexOf("!/"), location.indexOf(':')) + 1;
  }

  /** One spelling for each file, so that none is loaded twice. */
  private static String canonical(String location) {
    String quoted =
        quote(location).replaceFirst("(?i)^(jar:)?file://(localhost)?/(?!/)", "$1file:/");
    if (!isLocal(quoted)) {
      return quoted;
    }
    int root = rootEnd(quoted);
    String path =
        URI.create("x:/" + quoted.substring(root).replaceFirst("^/+", ""))
            .normalize()
            .toASCIIString()
            .substring("x:".length());
    return quoted.substring(0, root) + (quoted.startsWith(CLASSPATH) ? path.substring(1) : path);
  }

  private static String quote(String location) {
    StringBuilder quoted = new StringBuilder();
    for (byte b :
        location.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > ' ' && b < 127 && "\"<>[\\]^`{|}#?".indexOf(b) < 0;
      quoted.append(
          plain ? Character.toString(b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return quoted.toString();
  }

  /** Whatever has a host is remote; the JDK would even read {@code file://host/} over FTP. */
  static boolean isLocal(String location) {
    String inner = location.toLowerCase(Locale.ROOT).replaceFirst("^(jar:)+", "");
    return !inner.matches("(?s)(https?|ftp|mailto|urn):.*")
        && !inner.matches("(?s)[a-z][a-z0-9+.-]*:/{2,}.*");
  }

  /** The last part of a location, as error messages name a file. */
  static String fileName(String location) {
    return readable(
        location.substring(Math.max(location.lastIndexOf('/'), location.indexOf(':')) + 1));
  }

  static String readable(String location) {
    return java.net.URLDecoder.decode(location.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  URL url(String location) throws IOException {
    if (!location.startsWith(CLASSPATH)) {
      return URI.create(location).toURL();
    }
    String name = readable(location.substring(CLASSPATH.length()));
    return loaders.stream()
        .map(loader -> loader.getResource(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new FileNotFoundException(name));
  }

  /** Opens a system id, or a path relative to the working folder, unless it is remote. */
  public static InputStream openLocal(String systemId) throws IOException {
    String location =
        SCHEME.matcher(systemId).matches() ? canonical(systemId) : of(Path.of(systemId));
    if (!isLocal(location)) {
      throw new IOException(systemId + " is not local, and nothing is fetched from a network");
    }
    return open(URI.create(location).toURL());
  }

  public static InputStream open(URL url) throws IOException {
    if (url.getProtocol().equals("file") && new File(readable(url.getPath())).isDirectory()) {
      throw new IOException("it is a folder");
    }
    URLConnection connection = url.openConnection();
    // A cached jar would stay open after its application is gone.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  /**
   * Parses a local file; throws {@link XsdSetupException}, with file and line, where it is not XML.
   */
  ParsedXml parse(String location, Predicate<QName> dropped, Limits limits) throws IOException {
    try (InputStream bytes = open(url(location))) {
      return XmlParser.parse(
          new InputSource(bytes), new DomBuilder(dropped, limits, XsdLimit.SCHEMA_DEPTH));
    } catch (SAXException e) {
      Location place =
          new Location(
              fileName(location), e instanceof SAXParseException at ? at.getLineNumber() : 0);
      throw new XsdSetupException(place + ": cannot be read as XML: " + e.getMessage(), e);
    }
  }
}
