package io.github.xsdbridge.schema.internal.rule;

import io.github.xsdbridge.constraints.internal.datatype.TypeDefinition;
import io.github.xsdbridge.constraints.internal.message.Breach;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A breach at a place.
 *
 * @param name the element or attribute that it concerns
 * @param type the type of that element or attribute
 */
public record Fault(
    @Nullable Trail trail, Breach breach, @Nullable QName name, @Nullable TypeDefinition type) {
  /**
   * Those of some faults that are not among others, where two rules that find the same mistake
   * count as one.
   */
  public static List<Fault> without(List<Fault> faults, List<Fault> others) {
    if (faults.isEmpty() || others.isEmpty()) {
      return faults;
    }
    Set<List<Object>> known = others.stream().map(Fault::mistake).collect(Collectors.toSet());
    return faults.stream().filter(fault -> !known.contains(fault.mistake())).toList();
  }

  private List<Object> mistake() {
    List<Object> key =
        new ArrayList<>(
            List.of(
                breach.problem().isRelation() ? breach : (Object) breach.problem().isAbsence()));
    for (Trail step = trail; step != null; step = step.parent()) {
      if (step instanceof Trail.OfProperty member) {
        key.add(member.property().name());
      } else if (step instanceof Trail.OfItem item) {
        key.add(item.position());
      } else if (step instanceof Trail.OfNode xml) {
        key.add(xml.node());
      } else if (step instanceof Trail.OfMissing missing) {
        key.add(missing.name());
      }
    }
    return key;
  }

  /** The innermost property on the trail, or null where it has none. */
  public Trail.@Nullable OfProperty property() {
    for (Trail step = trail; step != null; step = step.parent()) {
      if (step instanceof Trail.OfProperty member) {
        return member;
      }
    }
    return null;
  }
}
