package io.github.xsdbridge.internal.mapping;

import io.github.xsdbridge.constraints.XsdContent;
import io.github.xsdbridge.constraints.XsdDocument;
import io.github.xsdbridge.constraints.XsdDraft;
import io.github.xsdbridge.constraints.internal.validator.Checks;
import io.github.xsdbridge.internal.SchemaSet;
import io.github.xsdbridge.internal.SchemaSets;
import io.github.xsdbridge.schema.internal.bind.Property;
import io.github.xsdbridge.schema.internal.derive.ClassConstraints;
import io.github.xsdbridge.schema.internal.derive.Placed;
import io.github.xsdbridge.schema.internal.rule.LocalChecks;
import jakarta.validation.constraints.NotNull;
import jakarta.xml.bind.JAXBElement;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintDef;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.GenericConstraintDef;
import org.hibernate.validator.cfg.context.PropertyConstraintMappingContext;
import org.jspecify.annotations.Nullable;

/** The one mapping of a factory that all schema sets, and the rules added to them, go through. */
public final class SharedMapping {
  private static final Map<HibernateValidatorConfiguration, SharedMapping> BY_CONFIGURATION =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final MappingContexts contexts;
  private final List<SchemaSet> sets = new CopyOnWriteArrayList<>();
  private final Set<Object> cascades = new HashSet<>();

  /** The groups in which each member is required. */
  private final Map<Member, List<Class<?>>> required = new HashMap<>();

  public SharedMapping(ConstraintMapping mapping) {
    this.contexts =
        new MappingContexts(
            mapping,
            (member, groups) -> required.getOrDefault(member, List.of()).containsAll(groups));
  }

  public static SharedMapping of(HibernateValidatorConfiguration configuration) {
    return BY_CONFIGURATION.computeIfAbsent(
        configuration,
        key -> {
          ConstraintMapping mapping = key.createConstraintMapping();
          key.addMapping(mapping);
          return new SharedMapping(mapping);
        });
  }

  public List<SchemaSet> sets() {
    return List.copyOf(sets);
  }

  public void add(SchemaSet set) {
    if (sets.contains(set)) {
      return;
    }
    sets.add(set);
    for (ClassConstraints constraints : set.derived().classConstraints()) {
      for (Placed placed : constraints.onClass()) {
        definitions(placed, null, set).forEach(contexts.type(constraints.type())::constraint);
      }
      constraints.members().forEach(member -> declare(constraints.type(), member, set));
    }
    declareOnElements(set);
    set.mappings().forEach(rules -> rules.accept(contexts.view()));
  }

  private void declare(Class<?> type, ClassConstraints.OnMember member, SchemaSet set) {
    Property property = member.property();
    boolean constrained =
        !set.isIgnored(property) && !(member.onValue().isEmpty() && member.onItems().isEmpty());
    if (!constrained && !member.cascaded()) {
      return;
    }
    PropertyConstraintMappingContext context =
        contexts.member(type, property.accessor().constrained() instanceof Method, property.name());
    if (constrained) {
      if (member.onValue().stream()
          .anyMatch(
              placed ->
                  placed.standard() != null && placed.standard().annotation() == NotNull.class)) {
        required.put(property.accessor().constrained(), set.groups());
      }
      for (Placed placed : member.onValue()) {
        definitions(placed, property, set).forEach(context::constraint);
      }
      for (Placed placed : member.onItems()) {
        definitions(placed, property, set).forEach(contexts.items(context)::constraint);
      }
    }
    if (member.cascaded()) {
      cascade(member.container() ? contexts.items(context) : context);
    }
  }

  private void cascade(org.hibernate.validator.cfg.context.Cascadable<?> context) {
    if (cascades.add(context)) {
      context.valid().convertGroup(XsdDocument.class).to(BelowRoot.class);
    }
  }

  /**
   * A value extractor would miss the JAXBElements in lists of Object and at the root, so they are
   * treated as beans.
   */
  private void declareOnElements(SchemaSet set) {
    List<SchemaSet> all = sets;
    LocalChecks checks = new LocalChecks(set.rules());
    List<Placed> placed =
        List.of(
            Placed.content(
                "global element",
                Placed.Stage.BOTH,
                element ->
                    element instanceof JAXBElement<?> boxed
                        ? set.derived().elementFaults(boxed)
                        : List.of()),
            Placed.content(
                "document",
                Placed.Stage.DOCUMENT,
                element ->
                    element != null && SchemaSets.owner(all, element) == set
                        ? checks.ofDocument(element)
                        : List.of()));
    placed.forEach(
        each -> definitions(each, null, set).forEach(contexts.type(JAXBElement.class)::constraint));
    cascade(contexts.member(JAXBElement.class, true, "value"));
  }

  private static List<ConstraintDef<?, ?>> definitions(
      Placed placed, @Nullable Property property, SchemaSet set) {
    List<Class<?>> groups =
        switch (placed.stage()) {
          case ALWAYS ->
              Stream.concat(set.groups().stream(), Stream.of(XsdDraft.class)).distinct().toList();
          case COMPLETE, BOTH -> set.groups();
          case DOCUMENT -> List.of(XsdDocument.class);
        };
    Placed.Standard standard = placed.standard();
    if (standard != null && set.messages().suitsStandard(standard.fault(), property)) {
      return List.of(
          definition(standard.annotation(), standard.attributes(), groups)
              .message(set.messages().template(standard.fault(), property)));
    }
    ConstraintDef<?, ?> whole =
        definition(placed.annotation(), placed.attributes(), groups)
            .param("rule", Checks.register(new SchemaCheck(placed.faults(), property, false, set)));
    if (placed.stage() != Placed.Stage.BOTH) {
      return List.of(whole);
    }
    // A validator is not told its group, so a draft gets a constraint of its own.
    return List.of(
        whole,
        definition(XsdContent.class, Map.of("value", "draft"), List.of(XsdDraft.class))
            .param("rule", Checks.register(new SchemaCheck(placed.faults(), property, true, set))));
  }

  private static <A extends Annotation> GenericConstraintDef<A> definition(
      Class<A> annotation, Map<String, Object> attributes, List<Class<?>> groups) {
    GenericConstraintDef<A> definition =
        new GenericConstraintDef<>(annotation)
            .groups(groups.toArray(Class<?>[]::new))
            .payload(FromSchema.class);
    attributes.forEach(definition::param);
    return definition;
  }
}
