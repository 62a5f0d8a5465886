package dev.oca.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Looks at what one of OCA's objects holds, through its private fields. */
public final class Insides {
  private static final int PIECE_BYTES = 16;

  private Insides() {}

  /** Every object of this type that the root leads to, through OCA's own objects alone. */
  public static <T> List<T> all(Object root, Class<T> type) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<T> found = new ArrayList<>();
    for (Deque<Object> left = new ArrayDeque<>(List.of(root)); !left.isEmpty(); ) {
      Object next = left.pop();
      if (seen.add(next)) {
        if (type.isInstance(next)) {
          found.add(type.cast(next));
        }
        parts(next).stream().filter(part -> part != null).forEach(left::push);
      }
    }
    return found;
  }

  /** Whether an array within the root has the first 16 bytes of the secret, or its last. */
  public static boolean hold(Object root, byte[] secret) {
    String text = new String(secret, ISO_8859_1);
    String start = text.substring(0, PIECE_BYTES);
    String end = text.substring(text.length() - PIECE_BYTES);
    return all(root, byte[].class).stream()
        .map(array -> new String(array, ISO_8859_1))
        .anyMatch(array -> array.contains(start) || array.contains(end));
  }

  /** The value of a field that the object's class or a superclass declares. */
  public static Object field(Object owner, String name) {
    return read(named(owner, name), owner);
  }

  /** Sets such a field, and returns the value that it had. */
  public static Object replace(Object owner, String name, Object value) {
    Field field = named(owner, name);
    Object before = read(field, owner);
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
    return before;
  }

  private static Field named(Object owner, String name) {
    return fields(owner).stream()
        .filter(field -> field.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Object> parts(Object owner) {
    if (owner instanceof Collection<?> elements) {
      return new ArrayList<>(elements);
    }
    if (owner instanceof Object[] elements) {
      return Arrays.asList(elements);
    }
    return fields(owner).stream().map(field -> read(field, owner)).toList();
  }

  private static List<Field> fields(Object owner) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = owner.getClass();
        type.getName().startsWith("dev.oca.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
