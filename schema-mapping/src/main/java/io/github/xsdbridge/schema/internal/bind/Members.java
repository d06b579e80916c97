package io.github.xsdbridge.schema.internal.bind;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.annotation.XmlAccessOrder;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorOrder;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlTransient;
import jakarta.xml.bind.annotation.XmlType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields and getters of a class that JAXB binds, in the order in which it writes them.
 */
final class Members {
  private Members() {}

  /** Those of the class itself, and of the {@code @XmlTransient} classes directly above it. */
  static List<Accessor> of(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>(List.of(type));
    for (Class<?> above = type.getSuperclass();
        above != null && isTransient(above);
        above = above.getSuperclass()) {
      levels.add(0, above);
    }
    XmlAccessorType accessorType = onClassOrPackage(type, XmlAccessorType.class);
    XmlAccessType access =
        accessorType == null ? XmlAccessType.PUBLIC_MEMBER : accessorType.value();
    Map<String, Accessor> members = new LinkedHashMap<>();
    Map<String, Method> getters = new TreeMap<>();
    Map<String, Method> setters = new HashMap<>();
    for (Class<?> level : levels) {
      for (Method method : level.getDeclaredMethods()) {
        if (method.getParameterCount() == 1) {
          setters.put(method.getName() + " " + method.getParameterTypes()[0].getName(), method);
        }
      }
      List<Method> own = Accessor.gettersOf(level);
      own.forEach(getter -> getters.put(requireNonNull(Accessor.propertyName(getter)), getter));
      for (Field field : level.getDeclaredFields()) {
        if (isBound(field, access)) {
          members.put(field.getName(), Accessor.of(field, own));
        }
      }
    }
    getters.forEach(
        (name, getter) -> {
          Method setter = setter(getter, setters);
          if (isBound(getter, setter, access) && !overrides(getter, levels.get(0))) {
            members.putIfAbsent(name, Accessor.of(getter, setter));
          }
        });
    return ordered(new ArrayList<>(members.values()), type);
  }

  static boolean isTransient(AnnotatedElement element) {
    return element.getDeclaredAnnotation(XmlTransient.class) != null;
  }

  private static boolean isBound(Field field, XmlAccessType access) {
    int modifiers = field.getModifiers();
    if (Modifier.isStatic(modifiers)) {
      return field.isAnnotationPresent(XmlAttribute.class);
    }
    // xjc adds such a field to an extension of a mixed type only to carry annotations.
    boolean dummy =
        Arrays.stream(field.getAnnotations())
            .anyMatch(
                annotation ->
                    annotation.annotationType().getSimpleName().equals("OverrideAnnotationOf"));
    return !Modifier.isTransient(modifiers)
        && !field.isSynthetic()
        && !isTransient(field)
        && !dummy
        && (access == XmlAccessType.FIELD
            || (access == XmlAccessType.PUBLIC_MEMBER && Modifier.isPublic(modifiers))
            || isAnnotated(field));
  }

  private static boolean isBound(Method getter, @Nullable Method setter, XmlAccessType access) {
    if (isTransient(getter) || (setter != null && isTransient(setter))) {
      return false;
    }
    if (isAnnotated(getter) || (setter != null && isAnnotated(setter))) {
      return true;
    }
    return setter != null
        && (access == XmlAccessType.PROPERTY
            || (access == XmlAccessType.PUBLIC_MEMBER
                && Modifier.isPublic(getter.getModifiers())
                && Modifier.isPublic(setter.getModifiers())));
  }

  /** An override with no annotation of its own is still the property of the class above. */
  private static boolean overrides(Method getter, Class<?> highest) {
    return !isAnnotated(getter)
        && Stream.<Class<?>>iterate(highest.getSuperclass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(above -> Stream.of(above.getDeclaredMethods()))
            .anyMatch(
                method ->
                    method.getName().equals(getter.getName()) && method.getParameterCount() == 0);
  }

  private static boolean isAnnotated(AnnotatedElement member) {
    return Arrays.stream(member.getDeclaredAnnotations())
        .anyMatch(
            annotation ->
                annotation.annotationType().getName().startsWith("jakarta.xml.bind.annotation."));
  }

  private static @Nullable Method setter(Method getter, Map<String, Method> setters) {
    return setters.get(
        "set"
            + getter.getName().substring(getter.getName().startsWith("is") ? 2 : 3)
            + " "
            + getter.getReturnType().getName());
  }

  private static List<Accessor> ordered(List<Accessor> members, Class<?> type) {
    XmlType xmlType = type.getDeclaredAnnotation(XmlType.class);
    XmlAccessorOrder order = onClassOrPackage(type, XmlAccessorOrder.class);
    if (xmlType != null && xmlType.propOrder().length > 0 && !xmlType.propOrder()[0].isEmpty()) {
      List<String> names = List.of(xmlType.propOrder());
      members.sort(
          Comparator.comparingInt(
              member ->
                  names.contains(member.xmlName())
                      ? names.indexOf(member.xmlName())
                      : names.size()));
    } else if (order != null && order.value() == XmlAccessOrder.ALPHABETICAL) {
      members.sort(Comparator.comparing(Accessor::xmlName));
    }
    return members;
  }

  private static <A extends Annotation> @Nullable A onClassOrPackage(Class<?> type, Class<A> kind) {
    return type.isAnnotationPresent(kind)
        ? type.getAnnotation(kind)
        : type.getPackage().getAnnotation(kind);
  }
}
