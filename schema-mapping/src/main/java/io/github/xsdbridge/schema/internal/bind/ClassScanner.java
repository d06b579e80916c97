package io.github.xsdbridge.schema.internal.bind;

import static java.util.Objects.requireNonNullElse;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlElementDecl;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlRegistry;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Collects all that {@code JAXBContext} would reach from some classes. */
final class ClassScanner {
  /** An {@code @XmlElementDecl}; the scope is {@code JAXBElement.GlobalScope} for a global one. */
  record Declared(Tag tag, Class<?> scope, Class<?> elementClass, @Nullable QName head) {}

  private static final Set<String> PLATFORM = Set.of("java.", "javax.", "jakarta.");

  final Map<Class<?>, ClassBinding> classes = new LinkedHashMap<>();
  final List<Declared> elements = new ArrayList<>();
  final Set<Class<?>> enums = new LinkedHashSet<>();

  private final PropertyReader reader = new PropertyReader();
  private final Set<Class<?>> seen = new HashSet<>();
  private final Deque<Class<?>> pending = new ArrayDeque<>();

  ClassScanner(Collection<Class<?>> given) {
    given.forEach(this::reach);
    while (!pending.isEmpty()) {
      scan(pending.remove());
    }
  }

  private void reach(@Nullable Class<?> type) {
    if (type != null && seen.add(type)) {
      pending.add(type);
    }
  }

  private void scan(Class<?> type) {
    XmlSeeAlso seeAlso = type.getDeclaredAnnotation(XmlSeeAlso.class);
    if (seeAlso != null) {
      for (Class<?> other : seeAlso.value()) {
        reach(other);
      }
    }
    if (type.isAnnotationPresent(XmlRegistry.class)) {
      scanRegistry(type);
    } else if (type.isEnum()) {
      enums.add(type);
    } else if (isBean(type) && !Members.isTransient(type)) {
      bind(type);
    }
  }

  private static boolean isBean(Class<?> type) {
    return !type.isInterface()
        && !type.isPrimitive()
        && !type.isArray()
        && !JAXBElement.class.isAssignableFrom(type)
        && !PLATFORM.contains(type.getName().substring(0, type.getName().indexOf('.') + 1));
  }

  private void scanRegistry(Class<?> registry) {
    Method[] methods = registry.getDeclaredMethods();
    Arrays.sort(methods, Comparator.comparing(Method::getName));
    for (Method method : methods) {
      XmlElementDecl declaration = method.getAnnotation(XmlElementDecl.class);
      if (declaration != null) {
        Tag tag = reader.read(method, declaration);
        boolean global = tag.origin() == Tag.Origin.GLOBAL_ELEMENT;
        QName head =
            declaration.substitutionHeadName().isEmpty()
                ? null
                : Names.global(
                    registry,
                    declaration.substitutionHeadNamespace(),
                    declaration.substitutionHeadName());
        elements.add(
            new Declared(
                tag,
                global ? JAXBElement.GlobalScope.class : declaration.scope(),
                method.getReturnType(),
                head));
        reach(tag.form().expected());
        reach(global ? null : declaration.scope());
      } else if (method.getName().startsWith("create")) {
        reach(method.getReturnType());
      }
    }
  }

  private ClassBinding bind(Class<?> type) {
    ClassBinding known = classes.get(type);
    if (known != null) {
      return known;
    }
    Class<?> above = type.getSuperclass();
    while (Members.isTransient(above)) {
      above = above.getSuperclass();
    }
    reach(above);
    ClassBinding parent = isBean(above) ? bind(above) : null;
    List<Property> own =
        Members.of(type).stream().map(accessor -> reader.read(type, accessor)).toList();
    for (Property outer : own) {
      Property property = outer.unwrapped();
      property.tags().forEach(tag -> reach(tag.form().expected()));
      for (XmlElementRef ref : property.refs()) {
        Class<?> referred = referred(property, ref);
        reach(
            JAXBElement.class.isAssignableFrom(referred)
                ? Packages.objectFactory(type.getPackageName(), type.getClassLoader())
                : referred);
      }
    }
    ClassBinding binding = new ClassBinding(classes.size(), type, parent, own);
    classes.put(type, binding);
    return binding;
  }

  static Class<?> referred(Property property, XmlElementRef ref) {
    Accessor accessor = property.accessor();
    return ref.type() != XmlElementRef.DEFAULT.class
        ? ref.type()
        : requireNonNullElse(Generics.item(accessor.genericType()), accessor.type());
  }
}
