package io.github.xsdbridge.schema.internal.bind;

import static java.util.Objects.requireNonNull;

import io.github.xsdbridge.constraints.internal.datatype.CalendarType;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementDecl;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlElementRefs;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlIDREF;
import jakarta.xml.bind.annotation.XmlList;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlSchema;
import jakarta.xml.bind.annotation.XmlSchemaType;
import jakarta.xml.bind.annotation.XmlSchemaTypes;
import jakarta.xml.bind.annotation.XmlValue;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapters;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of one property, or of one element declaration in an ObjectFactory. */
final class PropertyReader {
  private final Map<Class<?>, Adapter> adapters = new HashMap<>();

  Property read(Class<?> owner, Accessor accessor) {
    if (accessor.has(XmlAnyAttribute.class)) {
      return new Property(
          accessor, Property.Kind.ANY_ATTRIBUTE, false, null, List.of(), Property.References.NONE);
    }
    Adapter whole = adapterFor(accessor, accessor.type());
    Class<?> item = whole == null ? Generics.item(accessor.genericType()) : null;
    Adapter adapter = item == null ? whole : adapterFor(accessor, item);
    Class<?> inMemory = item == null ? accessor.type() : item;
    XmlAttribute attribute = accessor.annotation(XmlAttribute.class);
    boolean list =
        item != null
            && (attribute != null || accessor.has(XmlValue.class) || accessor.has(XmlList.class));
    Function<Class<?>, Form> forms =
        type ->
            new Form(
                expected(type, adapter),
                adapter != null,
                list,
                accessor.has(XmlIDREF.class),
                list ? adapter : null,
                calendar(
                    accessor.annotation(XmlSchemaType.class),
                    accessor.owner(),
                    expected(type, adapter)),
                null);
    Adapter own = list ? null : adapter;
    if (attribute != null || accessor.has(XmlValue.class)) {
      QName name =
          attribute == null
              ? new QName("")
              : Names.local(
                  owner,
                  accessor,
                  attribute.namespace(),
                  attribute.name(),
                  XmlSchema::attributeFormDefault);
      return new Property(
          accessor,
          attribute == null ? Property.Kind.VALUE : Property.Kind.ATTRIBUTE,
          false,
          own,
          List.of(Tag.ofProperty(name, forms.apply(inMemory), false, true)),
          Property.References.NONE);
    }
    boolean repeated = item != null && !list;
    List<XmlElementRef> refs =
        all(
            accessor.annotation(XmlElementRef.class),
            accessor.annotation(XmlElementRefs.class),
            XmlElementRefs::value);
    Property property;
    if (!refs.isEmpty() || accessor.has(XmlAnyElement.class) || accessor.has(XmlMixed.class)) {
      property =
          new Property(
              accessor,
              Property.Kind.REFERENCE,
              repeated,
              own,
              List.of(),
              new Property.References(
                  refs, accessor.has(XmlAnyElement.class), accessor.has(XmlMixed.class)));
    } else {
      property =
          new Property(
              accessor,
              Property.Kind.ELEMENT,
              repeated,
              own,
              tags(owner, accessor, inMemory, repeated, forms),
              Property.References.NONE);
    }
    XmlElementWrapper wrapper = accessor.annotation(XmlElementWrapper.class);
    if (wrapper == null) {
      return property;
    }
    Tag tag =
        Tag.ofProperty(
            Names.local(
                owner,
                accessor,
                wrapper.namespace(),
                wrapper.name(),
                XmlSchema::elementFormDefault),
            new Form(accessor.type(), false, false, false, null, null, property),
            wrapper.nillable(),
            true);
    return new Property(
        accessor, Property.Kind.ELEMENT, false, null, List.of(tag), Property.References.NONE);
  }

  private static List<Tag> tags(
      Class<?> owner,
      Accessor accessor,
      Class<?> inMemory,
      boolean repeated,
      Function<Class<?>, Form> forms) {
    List<XmlElement> elements =
        all(
            accessor.annotation(XmlElement.class),
            accessor.annotation(XmlElements.class),
            XmlElements::value);
    if (elements.isEmpty()) {
      // With no annotation, the items of a collection are nillable.
      return List.of(
          Tag.ofProperty(
              Names.local(
                  owner, accessor, Names.DEFAULT, Names.DEFAULT, XmlSchema::elementFormDefault),
              forms.apply(inMemory),
              repeated,
              true));
    }
    return elements.stream()
        .map(
            element -> {
              Form form =
                  forms.apply(
                      element.type() == XmlElement.DEFAULT.class ? inMemory : element.type());
              return Tag.ofProperty(
                  Names.local(
                      owner,
                      accessor,
                      element.namespace(),
                      element.name(),
                      XmlSchema::elementFormDefault),
                  form,
                  element.nillable() && !form.list(),
                  elements.size() == 1);
            })
        .toList();
  }

  /** The tag of an {@code @XmlElementDecl} method. */
  Tag read(Method factory, XmlElementDecl declaration) {
    Type content =
        factory.getParameterCount() > 0
            ? factory.getGenericParameterTypes()[0]
            : Generics.argument(factory.getGenericReturnType(), JAXBElement.class, 0);
    XmlJavaTypeAdapter annotation = factory.getAnnotation(XmlJavaTypeAdapter.class);
    Adapter adapter = annotation == null ? null : adapter(annotation);
    boolean list =
        List.class.isAssignableFrom(Generics.erasure(content))
            && (adapter == null || !adapter.bound().isAssignableFrom(List.class));
    Class<?> expected =
        expected(
            list ? requireNonNull(Generics.item(content)) : Generics.erasure(content), adapter);
    Form form =
        new Form(
            expected,
            adapter != null,
            list,
            factory.isAnnotationPresent(XmlIDREF.class),
            adapter,
            calendar(
                factory.getAnnotation(XmlSchemaType.class), factory.getDeclaringClass(), expected),
            null);
    return Tag.ofElement(
        Names.global(factory.getDeclaringClass(), declaration.namespace(), declaration.name()),
        form,
        declaration.scope() == XmlElementDecl.GLOBAL.class,
        true);
  }

  private static Class<?> expected(Class<?> inMemory, @Nullable Adapter adapter) {
    if (adapter == null) {
      return Generics.boxed(inMemory);
    }
    return adapter.isAvailable() ? adapter.written() : Void.class;
  }

  /** The adapter on the property, else in its package, else on the class of the value. */
  private @Nullable Adapter adapterFor(Accessor accessor, Class<?> type) {
    XmlJavaTypeAdapter own = accessor.annotation(XmlJavaTypeAdapter.class);
    if (own != null) {
      Adapter adapter = adapter(own);
      boolean forItems =
          adapter != null && Generics.item(type) != null && !adapter.bound().isAssignableFrom(type);
      return forItems ? null : adapter;
    }
    Package home = accessor.owner().getPackage();
    XmlJavaTypeAdapter found =
        all(
                home.getAnnotation(XmlJavaTypeAdapter.class),
                home.getAnnotation(XmlJavaTypeAdapters.class),
                XmlJavaTypeAdapters::value)
            .stream()
            .filter(candidate -> Generics.boxed(candidate.type()) == Generics.boxed(type))
            .findFirst()
            .orElse(type.getAnnotation(XmlJavaTypeAdapter.class));
    return found == null ? null : adapter(found);
  }

  private @Nullable Adapter adapter(XmlJavaTypeAdapter annotation) {
    return Adapter.writesUnchanged(annotation.value())
        ? null
        : adapters.computeIfAbsent(annotation.value(), Adapter::new);
  }

  private static @Nullable CalendarType calendar(
      @Nullable XmlSchemaType own, Class<?> owner, Class<?> type) {
    Package home = owner.getPackage();
    XmlSchemaType annotation =
        own != null
            ? own
            : all(
                    home.getAnnotation(XmlSchemaType.class),
                    home.getAnnotation(XmlSchemaTypes.class),
                    XmlSchemaTypes::value)
                .stream()
                .filter(candidate -> candidate.type() == type)
                .findFirst()
                .orElse(null);
    return annotation == null ? null : CalendarType.named(annotation.name());
  }

  private static <A extends Annotation, C extends Annotation> List<A> all(
      @Nullable A single, @Nullable C container, Function<C, A[]> contained) {
    return Stream.concat(
            Stream.ofNullable(single),
            container == null ? Stream.empty() : Stream.of(contained.apply(container)))
        .toList();
  }
}
