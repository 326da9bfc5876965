package org.sdpng.sdp.attribute;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * Turns the fields that a grammar reads into a Java value, and back. A record's components stand in
 * the order of its grammar's fields, so a new attribute needs no code here.
 */
final class Binding {
  private Binding() {}

  static Object value(Class<?> type, @Nullable String[] fields) {
    if (!type.isRecord()) {
      return convert(type, fields.length == 0 ? null : fields[0]);
    }
    Constructor<?> constructor = type.getConstructors()[0];
    Class<?>[] types = constructor.getParameterTypes();
    Object[] components = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      components[i] = convert(types[i], fields[i]);
    }
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " does not match its grammar", e);
    }
  }

  static @Nullable String[] fields(Object value) {
    if (!(value instanceof Record)) {
      return new @Nullable String[] {text(value)};
    }
    RecordComponent[] components = value.getClass().getRecordComponents();
    @Nullable String[] fields = new String[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = text(components[i].getAccessor().invoke(value));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(value.getClass() + " cannot be read", e);
    }
    return fields;
  }

  private static Object convert(Class<?> type, @Nullable String text) {
    if (type == Boolean.class) {
      return !"0".equals(text);
    } else if (type == Optional.class) {
      return Optional.ofNullable(text);
    } else if (type == OptionalInt.class) {
      return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    } else if (type == OptionalLong.class) {
      return text == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text));
    } else if (type == List.class) {
      return text == null ? List.of() : List.copyOf(Words.split(text));
    }
    String required = Objects.requireNonNull(text);
    if (type == int.class || type == Integer.class) {
      return Integer.valueOf(required);
    } else if (type == long.class || type == Long.class) {
      return Long.valueOf(required);
    }
    return type == BigDecimal.class ? new BigDecimal(required) : required;
  }

  private static @Nullable String text(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? null : "0";
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Object::toString).orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? Integer.toString(number.getAsInt()) : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? Long.toString(number.getAsLong()) : null;
    } else if (value instanceof List<?> words) {
      return words.isEmpty()
          ? null
          : words.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
