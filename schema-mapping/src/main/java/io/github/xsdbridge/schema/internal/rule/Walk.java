package io.github.xsdbridge.schema.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.xsdbridge.constraints.XsdLimit;
import io.github.xsdbridge.constraints.internal.Limits;
import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.message.Problem;
import io.github.xsdbridge.schema.internal.bind.ClassBinding;
import io.github.xsdbridge.schema.internal.bind.Property;
import io.github.xsdbridge.schema.internal.bind.Tag;
import jakarta.validation.ValidationException;
import jakarta.xml.bind.JAXBElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The state of one pass over an object tree. A first pass only learns whether anything fails, and
 * allocates nothing on its way.
 */
public final class Walk {
  /** Cycles are looked for only below this depth, which ordinary trees do not reach. */
  private static final int WATCHED_DEPTH = 32;

  final RuleSet rules;

  /**
   * Whether to stop at the objects that the engine cascades into, and report only what it will not
   * find there.
   */
  boolean shallow;

  /** Whether identity constraints or IDs want to hear of the current element's content. */
  boolean tracking;

  @Nullable Trail trail;

  private final @Nullable List<Fault> faults;
  private final @Nullable Observer observer;
  private final boolean @Nullable [] uninteresting;
  private @Nullable Identities identities;
  private Object @Nullable [] landmarks;
  private boolean failed;
  private int depth;
  private int allowance;

  Walk(RuleSet rules, @Nullable List<Fault> faults, @Nullable Observer observer) {
    this.rules = rules;
    this.faults = faults;
    this.observer = observer;
    this.uninteresting = observer == null ? null : observer.uninteresting();
    this.allowance = rules.objectCount;
  }

  boolean failed() {
    return failed;
  }

  boolean describing() {
    return faults != null;
  }

  void fault(Breach breach, @Nullable QName name, @Nullable TypeDefinition type) {
    faultAt(trail, breach, name, type);
  }

  void faultAt(
      @Nullable Trail place, Breach breach, @Nullable QName name, @Nullable TypeDefinition type) {
    failed = true;
    if (faults != null) {
      faults.add(new Fault(place, breach, name, type));
    }
    if (tracking && name != null && breach.problem().aspect() == Problem.Aspect.PRESENCE) {
      identities().excuse(name);
    }
  }

  /** Each of these steps returns the trail to go back to. */
  @Nullable Trail step(Property property, Object bean) {
    Trail before = trail;
    if (faults != null) {
      trail = new Trail.OfProperty(before, property, bean.getClass());
    }
    return before;
  }

  @Nullable Trail step(Node node) {
    Trail before = trail;
    if (faults != null) {
      trail = new Trail.OfNode(before, node);
    }
    return before;
  }

  @Nullable Trail stepToValue() {
    Trail before = trail;
    if (faults != null) {
      trail = new Trail.OfValue(before);
    }
    return before;
  }

  void moveToItem(@Nullable Trail container, Object items, int position) {
    if (faults != null) {
      trail =
          new Trail.OfItem(
              container,
              items instanceof List || !(items instanceof Collection) ? position : -1,
              position);
    }
  }

  /** Reports what one check finds and another does not, both at full depth. */
  void difference(Consumer<Walk> exact, Consumer<Walk> covered) {
    Walk first = branch(null);
    exact.accept(first);
    if (first.failed && faults == null) {
      failed = true;
    } else if (first.failed && faults != null) {
      List<Fault> found = new ArrayList<>();
      List<Fault> known = new ArrayList<>();
      exact.accept(branch(found));
      covered.accept(branch(known));
      failed |= faults.addAll(Fault.without(found, known));
    }
  }

  private Walk branch(@Nullable List<Fault> into) {
    Walk branch = new Walk(rules, into, null);
    branch.trail = trail;
    return branch;
  }

  Identities identities() {
    if (identities == null) {
      identities = new Identities(this);
    }
    return identities;
  }

  void observe(Object bean, ClassBinding binding) {
    if (uninteresting != null
        && (!uninteresting[binding.id()] || bean.getClass() != binding.type())) {
      requireNonNull(observer).object(bean);
    }
  }

  void observe(JAXBElement<?> element, Tag tag) {
    if (uninteresting != null
        && (!uninteresting[uninteresting.length - 1]
            || element.getClass() != JAXBElement.class
            || !tag.isDeclared())) {
      requireNonNull(observer).object(element);
    }
  }

  /** For an object that is neither a JAXB bean nor a plain value. */
  void observeStranger(Object object) {
    if (observer != null) {
      observer.object(object);
    }
  }

  List<?> items(Object container) {
    if (container instanceof ArrayList<?> list) {
      return list;
    }
    if (observer != null) {
      observer.collection(container);
    }
    return Property.items(container);
  }

  /** Goes one level down; {@link #ascend} must follow. */
  void descend(Object object) {
    if (--allowance < 0) {
      throw new ValidationException(
          "The tree has too many objects. " + rules.limits().explain(XsdLimit.OBJECT_COUNT));
    }
    if (++depth >= rules.watchedDepth) {
      watch(object);
    }
  }

  void ascend() {
    depth--;
  }

  static int watchedDepth(Limits limits) {
    return Math.min(WATCHED_DEPTH, limits.of(XsdLimit.OBJECT_DEPTH));
  }

  /**
   * Brent's method: an object is compared with its ancestor at the last depth that is a power of
   * two.
   */
  private void watch(Object object) {
    if (depth > rules.limits().of(XsdLimit.OBJECT_DEPTH)) {
      throw new ValidationException(
          "The tree is nested too deeply, or contains itself, at "
              + object.getClass().getName()
              + ". "
              + rules.limits().explain(XsdLimit.OBJECT_DEPTH));
    }
    if (landmarks == null) {
      landmarks = new Object[Integer.SIZE];
    }
    int slot = Integer.numberOfLeadingZeros(depth);
    if (Integer.bitCount(depth) == 1) {
      landmarks[slot] = object;
    } else if (landmarks[slot] == object) {
      throw new ValidationException(
          "The tree contains itself, at "
              + object.getClass().getName()
              + ", so JAXB could not write it.");
    }
  }
}
