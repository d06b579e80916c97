package io.github.xsdbridge.internal.mapping;

import io.github.xsdbridge.constraints.XsdContent;
import io.github.xsdbridge.constraints.XsdDocument;
import io.github.xsdbridge.constraints.internal.validator.Check;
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
      if (!constraints.onClass().isEmpty()) {
        declare(constraints.onClass(), null, set, contexts.type(constraints.type()));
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
        required.put(property.accessor().constrained(), set.groups().complete());
      }
      declare(member.onValue(), property, set, context);
      if (!member.onItems().isEmpty()) {
        declare(member.onItems(), property, set, contexts.items(context));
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
                Placed.Stage.DRAFT,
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
    declare(placed, null, set, contexts.type(JAXBElement.class));
    cascade(contexts.member(JAXBElement.class, true, "value"));
  }

  /**
   * A draft gets one constraint of its own for all of these. A validator is not told its group, and
   * Hibernate Validator takes longer over a constraint that is in two.
   */
  private static void declare(
      List<Placed> all,
      @Nullable Property property,
      SchemaSet set,
      org.hibernate.validator.cfg.context.Constrainable<?> context) {
    all.forEach(placed -> context.constraint(definition(placed, property, set)));
    List<Placed> inDraft =
        all.stream().filter(placed -> placed.stage() == Placed.Stage.DRAFT).toList();
    Class<?> draft = set.groups().draft();
    if (draft != null && !inDraft.isEmpty()) {
      Check check =
          new SchemaCheck(
              value ->
                  inDraft.stream()
                      .flatMap(placed -> placed.faults().apply(value).stream())
                      .toList(),
              property,
              true,
              set);
      context.constraint(
          definition(XsdContent.class, Map.of("value", "draft"), List.of(draft))
              .param("rule", Checks.register(check)));
    }
  }

  private static ConstraintDef<?, ?> definition(
      Placed placed, @Nullable Property property, SchemaSet set) {
    List<Class<?>> groups =
        placed.stage() == Placed.Stage.DOCUMENT
            ? List.of(XsdDocument.class)
            : set.groups().complete();
    Placed.Standard standard = placed.standard();
    if (standard != null && set.messages().suitsStandard(standard.fault(), property)) {
      return definition(standard.annotation(), standard.attributes(), groups)
          .message(set.messages().template(standard.fault(), property));
    }
    return definition(placed.annotation(), placed.attributes(), groups)
        .param("rule", Checks.register(new SchemaCheck(placed.faults(), property, false, set)));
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
