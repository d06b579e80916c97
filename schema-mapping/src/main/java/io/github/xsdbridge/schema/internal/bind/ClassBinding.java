package io.github.xsdbridge.schema.internal.bind;

import jakarta.xml.bind.annotation.XmlID;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A class that JAXB writes as a type of its own. Bindings compare by identity. */
public final class ClassBinding {
  private final int id;
  private final Class<?> type;
  private final @Nullable ClassBinding parent;
  private final @Nullable QName typeName;
  private final @Nullable Tag rootTag;
  private final List<Property> properties;
  private final @Nullable Property identifier;

  ClassBinding(int id, Class<?> type, @Nullable ClassBinding parent, List<Property> own) {
    this.id = id;
    this.type = type;
    this.parent = parent;
    this.typeName = Names.typeName(type);
    QName rootName = Names.rootName(type);
    this.rootTag = rootName == null ? null : Tag.ofRootClass(rootName, type);
    Set<String> hidden =
        own.stream().map(property -> property.accessor().xmlName()).collect(Collectors.toSet());
    Stream<Property> inherited =
        parent == null
            ? Stream.empty()
            : parent.properties.stream()
                .filter(property -> !hidden.contains(property.accessor().xmlName()));
    this.properties = Stream.concat(inherited, own.stream()).toList();
    this.identifier =
        properties.stream()
            .filter(property -> property.accessor().has(XmlID.class))
            .findFirst()
            .orElse(null);
  }

  /** A small number that is unique among the bindings of one set of classes. */
  public int id() {
    return id;
  }

  public Class<?> type() {
    return type;
  }

  public @Nullable ClassBinding parent() {
    return parent;
  }

  /** What JAXB writes as xsi:type; null for an anonymous type. */
  public @Nullable QName typeName() {
    return typeName;
  }

  /** The tag that its {@code @XmlRootElement} gives it. */
  public @Nullable Tag rootTag() {
    return rootTag;
  }

  /** All properties in the order in which they are written, the inherited ones first. */
  public List<Property> properties() {
    return properties;
  }

  public @Nullable Property property(String name) {
    return properties.stream()
        .filter(
            property -> property.name().equals(name) || property.accessor().xmlName().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Nullable Property identifier() {
    return identifier;
  }
}
