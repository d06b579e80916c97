package io.github.xsdbridge.schema.internal.load;

import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.schema.XsdSetupException;
import io.github.xsdbridge.schema.internal.xml.Dom;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.catalog.Catalog;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.namespace.QName;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * OASIS catalogs. The JDK does the matching, but it would fetch a remote catalog, passes over a
 * missing one in silence, and cannot open nested jars. So each catalog is read here first, and the
 * JDK gets a copy that refers to no other.
 */
final class Catalogs {
  private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  private final List<Catalog> catalogs = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Resources resources;
  private final Limits limits;

  Catalogs(List<String> locations, Resources resources, Limits limits) {
    this.resources = resources;
    this.limits = limits;
    locations.forEach(this::add);
  }

  private void add(String location) {
    if (!Resources.isLocal(location)) {
      throw new XsdSetupException(
          "The catalog "
              + location
              + " is not local, and nothing is fetched from a network. Use a local copy.");
    }
    if (!seen.add(location)) {
      return;
    }
    List<String> further = new ArrayList<>();
    try {
      Element root =
          resources
              .parse(location, name -> !name.getNamespaceURI().equals(NAMESPACE), limits)
              .root();
      if (!Dom.name(root).equals(new QName(NAMESPACE, "catalog"))) {
        throw new XsdSetupException(
            Resources.fileName(location)
                + ": is not an OASIS catalog; its root is "
                + Dom.name(root)
                + ".");
      }
      detach(root, location, further);
      catalogs.add(load(root));
    } catch (IOException
        | TransformerException
        | CatalogException
        | IllegalArgumentException
        | NullPointerException e) {
      throw new XsdSetupException(
          "Cannot read the catalog " + Resources.readable(location) + ": " + e.getMessage(), e);
    }
    further.forEach(this::add);
  }

  /** Makes each target absolute, and takes out the entries that name other catalogs. */
  private static void detach(Element entry, String outerBase, List<String> further) {
    String ownBase = entry.getAttributeNS(XMLConstants.XML_NS_URI, "base");
    String base = ownBase.isEmpty() ? outerBase : Resources.resolve(outerBase, ownBase);
    entry.removeAttributeNS(XMLConstants.XML_NS_URI, "base");
    for (String target : List.of("uri", "rewritePrefix")) {
      // The JDK takes only URLs that it could open, so the location travels as the path of one.
      if (entry.hasAttribute(target)) {
        entry.setAttribute(
            target, "file:/" + hex(Resources.resolve(base, entry.getAttribute(target))) + "/");
      }
    }
    if (entry.hasAttribute("catalog")) {
      further.add(Resources.resolve(base, entry.getAttribute("catalog")));
      entry.getParentNode().removeChild(entry);
    }
    Dom.children(entry).forEach(child -> detach(child, base, further));
  }

  private static String hex(String location) {
    return HexFormat.of().formatHex(location.getBytes(StandardCharsets.UTF_8));
  }

  private static Catalog load(Element root) throws IOException, TransformerException {
    Path copy = Files.createTempFile("catalog", ".xml");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        TransformerFactory.newDefaultInstance()
            .newTransformer()
            .transform(new DOMSource(root), new StreamResult(out));
      }
      return CatalogManager.catalog(
          CatalogFeatures.builder().with(CatalogFeatures.Feature.RESOLVE, "continue").build(),
          copy.toUri());
    } finally {
      Files.delete(copy);
    }
  }

  /** What a system id, URI or namespace is mapped to, or null. */
  @Nullable String map(String id) {
    for (Catalog catalog : catalogs) {
      for (UnaryOperator<String> match :
          List.<UnaryOperator<String>>of(
              catalog::matchSystem, catalog::matchURI, catalog::matchPublic)) {
        String found = match.apply(id);
        if (found != null) {
          String[] parts = found.replaceFirst("^file:/+", "").split("/", 2);
          String target = new String(HexFormat.of().parseHex(parts[0]), StandardCharsets.UTF_8);
          return parts[1].isEmpty()
              ? target
              : Resources.resolve(target.endsWith("/") ? target : target + "/", parts[1]);
        }
      }
    }
    return null;
  }
}
