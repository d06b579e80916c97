package io.github.xsdbridge.constraints.internal.validator;

import io.github.xsdbridge.constraints.internal.message.Breach;
import io.github.xsdbridge.constraints.internal.structure.Occurrence;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ValidationException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hand-written choice, which finds its properties by name: a field if there is one, else a
 * getter.
 */
record NamedChoice(List<String> branches, boolean optional)
    implements Function<@Nullable Object, @Nullable Breach> {
  @Override
  public @Nullable Breach apply(@Nullable Object bean) {
    if (bean == null) {
      return null;
    }
    List<String> present =
        branches.stream()
            .filter(
                branch ->
                    Arrays.stream(branch.split("\\+", -1))
                        .anyMatch(name -> AttributeRules.count(read(bean, name.strip())) > 0))
            .toList();
    return Occurrence.ofChoice(branches, present, optional);
  }

  private static @Nullable Object read(Object bean, String name) {
    try {
      for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (field.getName().equals(name) && field.trySetAccessible()) {
            return field.get(bean);
          }
        }
      }
      for (Method getter : bean.getClass().getMethods()) {
        boolean named =
            getter.getName().equalsIgnoreCase("get" + name)
                || getter.getName().equalsIgnoreCase("is" + name);
        if (named && getter.getParameterCount() == 0 && getter.trySetAccessible()) {
          return getter.invoke(bean);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new ValidationException(
          "Cannot read '" + name + "' of " + bean.getClass().getName(), e);
    }
    throw new ConstraintDeclarationException(
        "@XsdChoice names '"
            + name
            + "', but "
            + bean.getClass().getName()
            + " has no such readable property");
  }
}
