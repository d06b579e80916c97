package example.conformance;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlIDREF;
import jakarta.xml.bind.annotation.XmlType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in an object tree that holds a value.
 *
 * @param type the class of a field; Object for an item or the value of a JAXBElement
 * @param reference whether it holds IDREFs, whose targets belong elsewhere
 */
record Slot(
    String path,
    Class<?> type,
    boolean reference,
    @Nullable Object value,
    Consumer<@Nullable Object> setter) {

  /** All places below a root, in a fixed order. */
  static List<Slot> below(Object root) {
    List<Slot> slots = new ArrayList<>();
    collect("root", root, false, slots);
    return slots;
  }

  @SuppressWarnings(
      "unchecked") // Each change is undone, and a value of the wrong class is one more fault.
  private static void collect(
      String path, @Nullable Object node, boolean reference, List<Slot> slots) {
    int first = slots.size();
    if (node instanceof JAXBElement<?> element) {
      slots.add(
          new Slot(
              path + ".value",
              Object.class,
              element.getDeclaredType() == Object.class,
              element.getValue(),
              ((JAXBElement<@Nullable Object>) element)::setValue));
    } else if (node instanceof List<?> || node instanceof Object[]) {
      List<@Nullable Object> items =
          node instanceof Object[] array ? Arrays.asList(array) : (List<@Nullable Object>) node;
      IntStream.range(0, items.size())
          .forEach(
              i ->
                  slots.add(
                      new Slot(
                          path + "[" + i + "]",
                          Object.class,
                          reference,
                          items.get(i),
                          item -> items.set(i, item))));
    } else if (node != null && !reference && isBean(node.getClass())) {
      Stream.<Class<?>>iterate(node.getClass(), Slot::isBean, Class::getSuperclass)
          .flatMap(level -> Stream.of(level.getDeclaredFields()))
          .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
          .forEach(field -> slots.add(of(path, node, field)));
    }
    List.copyOf(slots.subList(first, slots.size()))
        .forEach(slot -> collect(slot.path, slot.value, slot.reference, slots));
  }

  private static Slot of(String path, Object bean, Field field) {
    try {
      return new Slot(
          path + "." + field.getName(),
          field.getType(),
          field.isAnnotationPresent(XmlIDREF.class),
          field.get(bean),
          value -> {
            try {
              field.set(bean, value);
            } catch (IllegalAccessException e) {
              throw new LinkageError(e.getMessage(), e);
            }
          });
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static boolean isBean(Class<?> type) {
    return type.isAnnotationPresent(XmlType.class) && !type.isEnum();
  }
}
