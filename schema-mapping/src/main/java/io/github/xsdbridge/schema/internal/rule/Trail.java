package io.github.xsdbridge.schema.internal.rule;

import io.github.xsdbridge.schema.internal.bind.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The way from the validated object to a place in it; null stands for that object itself. */
public sealed interface Trail {
  @Nullable Trail parent();

  record OfProperty(@Nullable Trail parent, Property property, Class<?> beanClass)
      implements Trail {}

  /** An item of a list or array; the index is negative where the collection has no order. */
  record OfItem(@Nullable Trail parent, int index, int position) implements Trail {}

  /** From a JAXBElement to its value. */
  record OfValue(@Nullable Trail parent) implements Trail {}

  /** Into DOM content, which property paths do not reach. */
  record OfNode(@Nullable Trail parent, Node node) implements Trail {}

  /** To an element or attribute that DOM content lacks. */
  record OfMissing(@Nullable Trail parent, Element holder, QName name, boolean attribute)
      implements Trail {}

  /** The steps from the start. */
  static List<Trail> steps(@Nullable Trail trail) {
    List<Trail> steps = new ArrayList<>();
    for (Trail step = trail; step != null; step = step.parent()) {
      steps.add(step);
    }
    Collections.reverse(steps);
    return steps;
  }
}
