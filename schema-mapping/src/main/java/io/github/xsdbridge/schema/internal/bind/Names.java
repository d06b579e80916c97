package io.github.xsdbridge.schema.internal.bind;

import jakarta.xml.bind.annotation.XmlNsForm;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSchema;
import jakarta.xml.bind.annotation.XmlType;
import java.util.Locale;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** JAXB's defaults for XML names (Jakarta XML Binding 4.0, 8.12). */
final class Names {
  static final String DEFAULT = "##default";

  private Names() {}

  static String packageNamespace(Class<?> type) {
    XmlSchema schema = type.getPackage().getAnnotation(XmlSchema.class);
    return schema == null ? "" : schema.namespace();
  }

  /** The name of the type of a class or enum; null for an anonymous type. */
  static @Nullable QName typeName(Class<?> type) {
    XmlType annotation = type.getDeclaredAnnotation(XmlType.class);
    if (annotation == null) {
      return global(type, DEFAULT, DEFAULT);
    }
    return annotation.name().isEmpty()
        ? null
        : global(type, annotation.namespace(), annotation.name());
  }

  static @Nullable QName rootName(Class<?> type) {
    XmlRootElement annotation = type.getDeclaredAnnotation(XmlRootElement.class);
    return annotation == null ? null : global(type, annotation.namespace(), annotation.name());
  }

  static QName global(Class<?> type, String namespace, String name) {
    return interned(
        namespace.equals(DEFAULT) ? packageNamespace(type) : namespace,
        name.equals(DEFAULT) ? variableName(type.getSimpleName()) : name);
  }

  /** The name of an element or attribute of a class. */
  static QName local(
      Class<?> owner,
      Accessor accessor,
      String namespace,
      String name,
      Function<XmlSchema, XmlNsForm> form) {
    String uri = namespace;
    if (namespace.equals(DEFAULT)) {
      XmlSchema schema = owner.getPackage().getAnnotation(XmlSchema.class);
      QName typeName = typeName(owner);
      uri =
          schema == null || form.apply(schema) != XmlNsForm.QUALIFIED
              ? ""
              : typeName != null ? typeName.getNamespaceURI() : schema.namespace();
    }
    return interned(uri, name.equals(DEFAULT) || name.isEmpty() ? accessor.xmlName() : name);
  }

  /** Parsers and generated constants intern names too, which makes most comparisons trivial. */
  static QName interned(String namespace, String name) {
    return new QName(namespace.intern(), name.intern());
  }

  /** The first word goes to lower case: USAddress becomes usAddress. */
  private static String variableName(String className) {
    int end = 1;
    while (end < className.length()
        && Character.isUpperCase(className.charAt(end))
        && (end + 1 == className.length() || !Character.isLowerCase(className.charAt(end + 1)))) {
      end++;
    }
    return className.isEmpty()
        ? className
        : className.substring(0, end).toLowerCase(Locale.ROOT) + className.substring(end);
  }
}
