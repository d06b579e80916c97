package example.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Reads the cases of a folder: from its cases.tsv, or else from the test sets of the W3C XML Schema
 * test suite.
 */
final class Corpus {
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private Corpus() {}

  static List<Case> read(Path folder) throws IOException {
    if (Files.exists(folder.resolve("cases.tsv"))) {
      return table(folder);
    }
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(candidate -> candidate.toString().matches("(?s).*(\\.testSet|_w3c\\.xml)"))
              .sorted()
              .toList()) {
        cases.addAll(testSet(file));
      }
    }
    if (cases.isEmpty()) {
      throw new IOException(folder + " has neither a cases.tsv nor the test sets of the W3C suite");
    }
    return cases;
  }

  private static List<Case> table(Path folder) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("cases.tsv"))) {
      List<String> cells =
          Stream.concat(Stream.of(line.split("\t", -1)), Stream.of("", "")).toList();
      if (line.isBlank() || line.replace("\uFEFF", "").startsWith("#")) {
        continue;
      }
      if (cells.size() < 6) {
        throw new IOException(
            "A line of cases.tsv needs an id, a group, schemas and documents, with tabs between them: "
                + line);
      }
      IntFunction<List<Path>> paths =
          column ->
              Stream.of(cells.get(column).split(" ", -1))
                  .filter(name -> !name.isEmpty())
                  .map(folder::resolve)
                  .toList();
      cases.add(
          new Case(
              cells.get(0),
              cells.get(1),
              paths.apply(2),
              paths.apply(3),
              paths.apply(4),
              paths.apply(5)));
    }
    return cases;
  }

  private static List<Case> testSet(Path file) throws IOException {
    Element set;
    try {
      DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultNSInstance();
      parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      parser.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      set = parser.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    return below(set, "testGroup")
        .filter(group -> isFor10(set) && isFor10(group))
        .map(
            group ->
                new Case(
                    group.getAttribute("name"),
                    set.getAttribute("name"),
                    links(group, "schemaDocument", file),
                    links(group, "instanceDocument", file),
                    List.of(),
                    List.of()))
        .filter(found -> !found.schemas().isEmpty() && !found.documents().isEmpty())
        .toList();
  }

  private static boolean isFor10(Element element) {
    return !element.getAttribute("version").contains("1.1")
        || element.getAttribute("version").contains("1.0");
  }

  private static List<Path> links(Element group, String tag, Path file) {
    return below(group, tag)
        .map(link -> file.resolveSibling(link.getAttributeNS(XLINK, "href")).normalize())
        .toList();
  }

  private static Stream<Element> below(Element parent, String tag) {
    NodeList found = parent.getElementsByTagNameNS("*", tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
  }
}
