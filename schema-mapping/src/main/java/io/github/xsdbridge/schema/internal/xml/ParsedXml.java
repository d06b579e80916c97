package io.github.xsdbridge.schema.internal.xml;

import java.util.Map;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A DOM tree, with the place in the text of each element that came from text. */
public record ParsedXml(Element root, Map<Node, Position> positions) {
  /** The end of a start tag, as SAX reports it; both count from 1. */
  public record Position(int line, int column) {
    public static final Position UNKNOWN = new Position(-1, -1);
  }

  public Position position(Node node) {
    return positions.getOrDefault(
        node instanceof Attr attribute ? attribute.getOwnerElement() : node, Position.UNKNOWN);
  }
}
