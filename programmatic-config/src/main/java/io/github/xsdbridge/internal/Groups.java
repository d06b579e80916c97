package io.github.xsdbridge.internal;

import io.github.xsdbridge.schema.XsdSetupException;
import jakarta.validation.GroupSequence;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The groups that a source puts its rules in.
 *
 * @param draft the group of the rules that ask for nothing more; null where there is none, since it
 *     costs the engine time
 */
public record Groups(List<Class<?>> complete, @Nullable Class<?> draft) {
  public Groups {
    List<Class<?>> all = Stream.concat(complete.stream(), Stream.ofNullable(draft)).toList();
    if (complete.isEmpty()
        || all.stream()
            .anyMatch(
                group -> !group.isInterface() || group.isAnnotationPresent(GroupSequence.class))) {
      throw new XsdSetupException(
          "The groups must be one or more interfaces that are no sequences, not " + all + ".");
    }
    if (draft != null && complete.stream().anyMatch(group -> group.isAssignableFrom(draft))) {
      throw new XsdSetupException(
          "The draft group "
              + draft.getName()
              + " must not be or extend one of "
              + complete
              + ", whose rules require values.");
    }
  }
}
