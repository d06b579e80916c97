package io.github.xsdbridge.constraints.internal.structure;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A unique, key or keyref (XSD 1.0 part 1, 3.11).
 *
 * @param refer the key that a keyref refers to
 */
public record IdentityConstraint(
    Category category,
    QName name,
    XPath selector,
    List<XPath> fields,
    @Nullable QName refer,
    Location location) {
  public enum Category {
    UNIQUE,
    KEY,
    KEYREF
  }
}
