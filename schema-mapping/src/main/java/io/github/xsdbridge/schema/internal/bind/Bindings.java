package io.github.xsdbridge.schema.internal.bind;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** What JAXB knows of a set of classes. Safe for use by many threads. */
public final class Bindings {
  private final Map<Class<?>, ClassBinding> classes;
  private final Set<Class<?>> enums;
  private final List<ClassScanner.Declared> elements;
  private final Map<QName, ClassScanner.Declared[]> elementsByName = new HashMap<>();
  private final Map<QName, List<ClassScanner.Declared>> membersByHead = new HashMap<>();
  private final Map<Class<?>, List<ClassBinding>> subclasses = new HashMap<>();
  private final Map<Property, List<Tag>> referenced = new ConcurrentHashMap<>();

  public Bindings(Collection<Class<?>> given) {
    ClassScanner scanner = new ClassScanner(given);
    classes = scanner.classes;
    enums = scanner.enums;
    elements = scanner.elements;
    elements.stream()
        .collect(Collectors.groupingBy(element -> element.tag().name()))
        .forEach(
            (name, same) -> elementsByName.put(name, same.toArray(ClassScanner.Declared[]::new)));
    for (ClassScanner.Declared element : elements) {
      if (element.head() != null) {
        membersByHead.computeIfAbsent(element.head(), key -> new ArrayList<>()).add(element);
      }
    }
    for (ClassBinding binding : classes.values()) {
      for (Class<?> type = binding.type(); type != Object.class; type = type.getSuperclass()) {
        subclasses.computeIfAbsent(type, key -> new ArrayList<>()).add(binding);
      }
    }
  }

  /** Each class comes after its superclass. */
  public Collection<ClassBinding> classes() {
    return classes.values();
  }

  public Set<Class<?>> enums() {
    return enums;
  }

  /**
   * The binding of a class or of its nearest bound superclass, as for a proxy; null where there is
   * none.
   */
  public @Nullable ClassBinding nearest(Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      ClassBinding binding = classes.get(level);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /** The bindings of a class and of all its subclasses. */
  public List<ClassBinding> subclasses(Class<?> type) {
    return subclasses.getOrDefault(type, List.of());
  }

  /** The tags under which an object can be the root of a document. */
  public List<Tag> rootTags() {
    return Stream.concat(
            classes.values().stream().map(ClassBinding::rootTag).filter(Objects::nonNull),
            elements.stream()
                .map(ClassScanner.Declared::tag)
                .filter(tag -> tag.origin() == Tag.Origin.GLOBAL_ELEMENT))
        .toList();
  }

  /** The tags that a property is declared to write, substitutes included. */
  public List<Tag> tags(Property property) {
    return property.kind() != Property.Kind.REFERENCE
        ? property.tags()
        : referenced.computeIfAbsent(
            property,
            key -> key.refs().stream().flatMap(ref -> tags(key, ref)).distinct().toList());
  }

  private Stream<Tag> tags(Property property, XmlElementRef ref) {
    Class<?> type = ClassScanner.referred(property, ref);
    if (!JAXBElement.class.isAssignableFrom(type)) {
      return subclasses(type).stream().map(ClassBinding::rootTag).filter(Objects::nonNull);
    }
    Class<?> owner = property.accessor().owner();
    QName name =
        Names.local(
            owner,
            property.accessor(),
            ref.namespace().isEmpty() ? Names.DEFAULT : ref.namespace(),
            ref.name(),
            XmlSchema::elementFormDefault);
    Tag head = declared(name, owner);
    head = head != null ? head : declared(new QName(ref.namespace(), name.getLocalPart()), owner);
    Set<Tag> tags = new LinkedHashSet<>();
    if (head == null) {
      elements.stream()
          .filter(element -> type != JAXBElement.class && element.elementClass() == type)
          .forEach(element -> addWithMembers(element.tag(), tags));
    } else {
      addWithMembers(head, tags);
    }
    return tags.stream();
  }

  private void addWithMembers(Tag head, Set<Tag> tags) {
    if (tags.add(head) && head.origin() == Tag.Origin.GLOBAL_ELEMENT) {
      membersByHead
          .getOrDefault(head.name(), List.of())
          .forEach(member -> addWithMembers(member.tag(), tags));
    }
  }

  private @Nullable Tag declared(QName name, Class<?> scope) {
    ClassScanner.Declared[] candidates = elementsByName.get(name);
    Tag global = null;
    for (int i = 0; candidates != null && i < candidates.length; i++) {
      if (candidates[i].scope() == scope) {
        return candidates[i].tag();
      }
      global =
          candidates[i].scope() == JAXBElement.GlobalScope.class ? candidates[i].tag() : global;
    }
    return global;
  }

  public Tag tag(JAXBElement<?> element) {
    Tag tag = declared(element.getName(), element.getScope());
    return tag != null
        ? tag
        : Tag.ofElement(
            element.getName(), Form.of(element.getDeclaredType()), element.isGlobalScope(), false);
  }

  /** The name from {@code @XmlRootElement}, also for a class that is not among these. */
  public static @Nullable QName rootName(Class<?> type) {
    return Names.rootName(type);
  }

  /** The tag of an object that names its own element, or null where it does not. */
  public @Nullable Tag ownTag(Object item) {
    if (item instanceof JAXBElement<?> element) {
      return tag(element);
    }
    ClassBinding binding = nearest(item.getClass());
    return binding == null ? null : binding.rootTag();
  }

  /** The tag under which a property writes an item, or null where JAXB could not write it. */
  public @Nullable Tag tag(Property property, Object item) {
    if (property.kind() == Property.Kind.REFERENCE) {
      return ownTag(item);
    }
    List<Tag> tags = property.tags();
    if (tags.size() == 1) {
      return tags.get(0);
    }
    for (Class<?> type = item.getClass(); type != null; type = type.getSuperclass()) {
      for (int i = tags.size() - 1; i >= 0; i--) {
        if (tags.get(i).form().expected() == type) {
          return tags.get(i);
        }
      }
    }
    return tags.stream()
        .filter(tag -> tag.form().expected().isInstance(item))
        .findFirst()
        .orElse(null);
  }
}
