package io.github.xsdbridge.schema.internal.bind;

import static java.util.Objects.requireNonNull;

import io.github.xsdbridge.schema.XsdSetupException;
import jakarta.validation.ValidationException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The field or getter through which JAXB reads a property. */
public final class Accessor {
  private final @Nullable Field field;
  private final @Nullable Method getter;
  private final @Nullable Method setter;
  private final String xmlName;
  private final Member constrained;
  private final String name;

  private Accessor(
      @Nullable Field field, @Nullable Method getter, @Nullable Method setter, Member constrained) {
    this.field = field;
    this.getter = getter;
    this.setter = setter;
    this.constrained = constrained;
    this.name =
        constrained instanceof Method method
            ? requireNonNull(propertyName(method))
            : constrained.getName();
    this.xmlName = field != null ? field.getName() : name;
    if (!requireNonNull((AccessibleObject) (field != null ? field : getter)).trySetAccessible()) {
      throw new XsdSetupException(
          "Cannot read " + this + ". Open its package to the module io.github.xsdbridge.schema.");
    }
  }

  /**
   * Where xjc gives the field another name than the property ({@code _default}, {@code url} for
   * {@code URL}), constraints go on the getter, since forms ask by the property's name. Getters of
   * lists and arrays would change or copy them, so those stay with the field.
   */
  static Accessor of(Field field, List<Method> getters) {
    String bare = field.getName().substring(field.getName().startsWith("_") ? 1 : 0);
    Method renamed = null;
    for (Method getter : getters) {
      String property = requireNonNull(propertyName(getter));
      if (property.equals(field.getName())) {
        return new Accessor(field, null, null, field);
      }
      if (isStandard(getter)
          && property.equalsIgnoreCase(bare)
          && getter.getReturnType() == field.getType()
          && Generics.item(field.getType()) == null) {
        renamed = getter;
      }
    }
    return new Accessor(field, null, null, renamed != null ? renamed : field);
  }

  /**
   * All fields of a class that hold its state, the inherited ones too, whether or not JAXB binds
   * them.
   */
  public static List<Accessor> fieldsOf(Class<?> type) {
    List<Accessor> fields = new ArrayList<>();
    for (Class<?> level = type;
        level != null && level != Object.class;
        level = level.getSuperclass()) {
      List<Method> getters = gettersOf(level);
      for (Field field : level.getDeclaredFields()) {
        boolean notStored =
            Arrays.stream(field.getAnnotations())
                .anyMatch(
                    annotation ->
                        annotation
                            .annotationType()
                            .getName()
                            .equals("jakarta.persistence.Transient"));
        if (!Modifier.isStatic(field.getModifiers())
            && !Modifier.isTransient(field.getModifiers())
            && !field.isSynthetic()
            && !notStored) {
          fields.add(of(field, getters));
        }
      }
    }
    return fields;
  }

  static List<Method> gettersOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> propertyName(method) != null)
        .toList();
  }

  static Accessor of(Method getter, @Nullable Method setter) {
    return new Accessor(null, getter, setter, getter);
  }

  /**
   * JAXB also takes {@code Boolean isOpen()} and {@code getxCoord()}, which an engine cannot find
   * by the property's name.
   */
  private static boolean isStandard(Method getter) {
    boolean get = getter.getName().startsWith("get");
    return (get || getter.getReturnType() == boolean.class)
        && !Character.isLowerCase(getter.getName().charAt(get ? 3 : 2));
  }

  /** The JavaBeans name of a getter, or null for any other method. */
  static @Nullable String propertyName(Method method) {
    String name = method.getName();
    int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
    boolean getter =
        prefix < name.length()
            && method.getParameterCount() == 0
            && method.getReturnType() != void.class
            && !method.isBridge()
            && !Modifier.isStatic(method.getModifiers());
    return getter ? decapitalize(name.substring(prefix)) : null;
  }

  static String decapitalize(String name) {
    return name.length() > 1
            && Character.isUpperCase(name.charAt(0))
            && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  public @Nullable Object read(Object bean) {
    try {
      return field != null ? field.get(bean) : requireNonNull(getter).invoke(bean);
    } catch (ReflectiveOperationException e) {
      throw new ValidationException("Cannot read " + this, e.getCause() != null ? e.getCause() : e);
    }
  }

  /** Stores a value as JAXB would: in the field, or through the setter. */
  public void write(Object bean, @Nullable Object value) {
    try {
      if (field != null) {
        field.set(bean, value);
      } else if (setter != null && setter.trySetAccessible()) {
        setter.invoke(bean, value);
      } else {
        throw new IllegalArgumentException(this + " has no setter");
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "Cannot set " + this, e.getCause() != null ? e.getCause() : e);
    }
  }

  /** The field that JAXB reads, made accessible; null where it calls a getter. */
  public @Nullable Field field() {
    return field;
  }

  /** The name in property paths. */
  public String name() {
    return name;
  }

  /** The name that JAXB knows the property by. */
  public String xmlName() {
    return xmlName;
  }

  /** The member that constraints are declared on. */
  public Member constrained() {
    return constrained;
  }

  /** Whether a validation engine can carry constraints on that member. */
  public boolean isConstrainable() {
    return constrained instanceof Method method
        ? isStandard(method)
        : !Modifier.isStatic(constrained.getModifiers());
  }

  /**
   * Whether the constrained member is a getter of the field, which may put a default in place of
   * null.
   */
  public boolean isSeenThroughGetter() {
    return field != null && constrained instanceof Method;
  }

  public Class<?> owner() {
    return constrained.getDeclaringClass();
  }

  public Type genericType() {
    return field != null ? field.getGenericType() : requireNonNull(getter).getGenericReturnType();
  }

  public Class<?> type() {
    return Generics.erasure(genericType());
  }

  <A extends Annotation> @Nullable A annotation(Class<A> kind) {
    if (field != null) {
      return field.getAnnotation(kind);
    }
    A found = requireNonNull(getter).getAnnotation(kind);
    return found != null || setter == null ? found : setter.getAnnotation(kind);
  }

  boolean has(Class<? extends Annotation> kind) {
    return annotation(kind) != null;
  }

  @Override
  public String toString() {
    return owner().getName() + "." + name;
  }
}
