package io.github.xsdbridge.internal.fast;

import io.github.xsdbridge.constraints.XsdDocument;
import io.github.xsdbridge.internal.SchemaSet;
import io.github.xsdbridge.internal.mapping.BelowRoot;
import io.github.xsdbridge.internal.mapping.FromSchema;
import io.github.xsdbridge.schema.internal.bind.ClassBinding;
import io.github.xsdbridge.schema.internal.bind.Property;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import jakarta.xml.bind.JAXBElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hibernate.validator.group.GroupSequenceProvider;

/** Finds, in the engine's metadata, what each class has beyond the rules of one schema set. */
final class ForeignRules {
  /**
   * What is foreign to one class.
   *
   * @param unsure whether the engine would go, or use groups, where the walk does not
   */
  record OfClass(
      List<String> properties, boolean onClass, boolean unsure, boolean unknownSubclass) {}

  private final SchemaSet set;
  private final List<SchemaSet> others;
  private final Validator engine;
  private final Map<Class<?>, OfClass> byClass = new ConcurrentHashMap<>();

  /** Entries only ever turn true, so a thread that sees an old one merely asks again. */
  private final boolean[] uninteresting;

  ForeignRules(SchemaSet set, List<SchemaSet> all, Validator engine) {
    this.set = set;
    this.others = all.stream().filter(other -> other != set).toList();
    this.engine = engine;
    this.uninteresting = new boolean[set.rules().bindings().classes().size() + 1];
  }

  boolean[] uninteresting() {
    return uninteresting;
  }

  /** Whether another set has a declaration for a JAXBElement. */
  boolean belongsElsewhere(Object object) {
    return !others.isEmpty()
        && object instanceof JAXBElement
        && others.stream().anyMatch(other -> other.knows(object));
  }

  OfClass of(Class<?> type) {
    OfClass known = byClass.get(type);
    return known != null ? known : byClass.computeIfAbsent(type, this::inspect);
  }

  private OfClass inspect(Class<?> type) {
    BeanDescriptor bean = engine.getConstraintsForClass(type);
    ClassBinding binding = set.rules().bindings().nearest(type);
    boolean element = JAXBElement.class.isAssignableFrom(type);
    if (binding == null && !element) {
      return new OfClass(
          List.of(),
          false,
          bean.isBeanConstrained() || Iterable.class.isAssignableFrom(type),
          false);
    }
    boolean unsure =
        others.stream().anyMatch(other -> other.rules().bindings().nearest(type) != null)
            || changesDefaultGroup(type, bean);
    List<String> properties = new ArrayList<>();
    for (PropertyDescriptor descriptor : bean.getConstrainedProperties()) {
      Property property = binding == null ? null : binding.property(descriptor.getPropertyName());
      boolean walked =
          element
              ? descriptor.getPropertyName().equals("value")
              : property != null && set.rules().cascades(property);
      List<ElementDescriptor> parts = withContainerElements(descriptor).toList();
      if (parts.stream().anyMatch(ForeignRules::hasForeign)) {
        properties.add(descriptor.getPropertyName());
      }
      unsure |=
          parts.stream()
              .map(CascadableDescriptor.class::cast)
              .anyMatch(
                  part ->
                      (part.isCascaded() && !walked)
                          || part.getGroupConversions().stream()
                              .anyMatch(conversion -> conversion.getTo() != BelowRoot.class));
    }
    OfClass found =
        new OfClass(
            List.copyOf(properties),
            hasForeign(bean),
            unsure,
            binding != null && binding.type() != type);
    if (properties.isEmpty() && !found.onClass && !unsure) {
      if (binding != null && binding.type() == type) {
        uninteresting[binding.id()] = true;
      } else if (type == JAXBElement.class && others.isEmpty()) {
        uninteresting[uninteresting.length - 1] = true;
      }
    }
    return found;
  }

  /** A class can make the rules of a document part of its default group. */
  private static boolean changesDefaultGroup(Class<?> type, BeanDescriptor bean) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .anyMatch(level -> level.isAnnotationPresent(GroupSequenceProvider.class))
        || bean
            .findConstraints()
            .unorderedAndMatchingGroups(Default.class)
            .getConstraintDescriptors()
            .stream()
            .anyMatch(constraint -> constraint.getGroups().contains(XsdDocument.class));
  }

  private static Stream<ElementDescriptor> withContainerElements(ElementDescriptor descriptor) {
    return Stream.concat(
        Stream.of(descriptor),
        ((ContainerDescriptor) descriptor)
            .getConstrainedContainerElementTypes().stream()
                .flatMap(ForeignRules::withContainerElements));
  }

  private static boolean hasForeign(ElementDescriptor descriptor) {
    return descriptor.getConstraintDescriptors().stream()
        .anyMatch(constraint -> !constraint.getPayload().contains(FromSchema.class));
  }
}
