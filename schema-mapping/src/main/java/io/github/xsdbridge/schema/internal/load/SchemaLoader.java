package io.github.xsdbridge.schema.internal.load;

import static java.util.Objects.requireNonNullElse;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.schema.XsdSetupException;
import io.github.xsdbridge.schema.internal.xml.ParsedXml;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Follows includes, redefines and imports from the given files. */
public final class SchemaLoader {
  private record Reference(SchemaDocument from, Element element) {}

  private final Resources resources;
  private final Catalogs catalogs;
  private final Limits limits;
  private final List<SchemaDocument> documents = new ArrayList<>();
  private final Map<String, List<SchemaDocument>> byLocation = new HashMap<>();
  private final Deque<Reference> includes = new ArrayDeque<>();
  private final Deque<Reference> imports = new ArrayDeque<>();

  private SchemaLoader(Resources resources, List<String> catalogs, Limits limits) {
    this.resources = resources;
    this.catalogs = new Catalogs(catalogs, resources, limits);
    this.limits = limits;
  }

  /**
   * The files in the order in which they are reached; those given, and all that they include, come
   * before any import.
   */
  public static List<SchemaDocument> load(
      List<String> schemas, List<String> catalogs, Resources resources, Limits limits) {
    SchemaLoader loader = new SchemaLoader(resources, catalogs, limits);
    schemas.forEach(loader::loadGiven);
    while (!loader.includes.isEmpty() || !loader.imports.isEmpty()) {
      loader.follow(loader.includes.isEmpty() ? loader.imports.remove() : loader.includes.remove());
    }
    return List.copyOf(loader.documents);
  }

  private void loadGiven(String given) {
    String location = requireNonNullElse(catalogs.map(given), given);
    if (!Resources.isLocal(location)) {
      throw new XsdSetupException(
          "The schema "
              + location
              + " is not local, and nothing is fetched from a network. Use a local copy, or map it in a catalog.");
    }
    try {
      read(location, "", false);
    } catch (IOException e) {
      throw new XsdSetupException(
          "Cannot "
              + (e instanceof FileNotFoundException ? "find" : "read")
              + " the schema "
              + Resources.readable(location)
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private void follow(Reference reference) {
    SchemaDocument from = reference.from();
    Element element = reference.element();
    boolean isImport = element.getLocalName().equals("import");
    String namespace = isImport ? element.getAttribute("namespace") : from.namespace();
    String written = element.getAttribute("schemaLocation");
    String what = element.getLocalName() + " \"" + written + "\"";
    String location = locate(from, written, isImport ? namespace : "");
    if (location == null) {
      return;
    }
    // The location of an import is only a hint, and another file may have brought its namespace.
    boolean supplied =
        isImport && documents.stream().anyMatch(document -> document.namespace().equals(namespace));
    if (!Resources.isLocal(location)) {
      if (supplied) {
        return;
      }
      throw from.fault(
          element,
          what
              + " is not local, and nothing is fetched from a network. Download it, then map "
              + location
              + " to the copy in a catalog.");
    }
    try {
      String found =
          read(location, isImport ? "" : namespace, isImport || from.isImported()).namespace();
      if (!found.equals(namespace)) {
        throw from.fault(
            element,
            what
                + " must have the target namespace \""
                + namespace
                + "\", but has \""
                + found
                + "\".");
      }
    } catch (IOException e) {
      if (!supplied) {
        throw new XsdSetupException(
            from.locate(element)
                + ": cannot find "
                + what
                + "; looked at "
                + Resources.readable(location)
                + ". Put the file there or map it in a catalog.",
            e);
      }
    }
  }

  private @Nullable String locate(SchemaDocument from, String written, String namespace) {
    String absolute = written.isEmpty() ? "" : Resources.resolve(from.location(), written);
    return Stream.of(written, absolute, namespace)
        .filter(id -> !id.isEmpty())
        .map(catalogs::map)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(written.isEmpty() ? null : absolute);
  }

  private SchemaDocument read(String location, String includerNamespace, boolean imported)
      throws IOException {
    List<SchemaDocument> earlier = byLocation.computeIfAbsent(location, key -> new ArrayList<>());
    for (SchemaDocument document : earlier) {
      if (!document.setting("targetNamespace").isEmpty()
          || document.namespace().equals(includerNamespace)) {
        return document;
      }
    }
    ParsedXml xml =
        resources.parse(
            location,
            name ->
                !name.getNamespaceURI().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    || name.getLocalPart().equals("annotation"),
            limits);
    SchemaDocument document = new SchemaDocument(location, xml, includerNamespace, imported);
    earlier.add(document);
    documents.add(document);
    for (Element element : document.references()) {
      (element.getLocalName().equals("import") ? imports : includes)
          .add(new Reference(document, element));
    }
    return document;
  }
}
