package org.sdpng.negotiation.matching;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A value for each parameter that a format's rule decides, sorted by name, and whether it was
 * stated. Immutable.
 */
final class ParameterValues extends AbstractMap<String, String> {
  static final ParameterValues NONE = defaults(Map.of());

  /** Interned, and shared by all values of one rule. */
  private final String[] names;

  private final String[] values;
  private final boolean[] stated;

  private ParameterValues(String[] names, String[] values, boolean[] stated) {
    this.names = names;
    this.values = values;
    this.stated = stated;
  }

  /** Returns the values of a format that states none. */
  static ParameterValues defaults(Map<String, String> defaults) {
    String[] names =
        new TreeSet<>(defaults.keySet()).stream().map(String::intern).toArray(String[]::new);
    return new ParameterValues(
        names,
        Arrays.stream(names).map(defaults::get).toArray(String[]::new),
        new boolean[names.length]);
  }

  /** Returns a parameter's place, or -1. */
  int indexOf(@Nullable Object name) {
    // Rules ask with constants, which are these very strings.
    for (int i = 0; i < names.length; i++) {
      if (names[i] == name) {
        return i;
      }
    }
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the place of a parameter whose name is spelt in any case, or -1. */
  int indexInAnyCase(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].length() == name.length()
          && (names[i].equals(name) || names[i].equalsIgnoreCase(name))) {
        return i;
      }
    }
    return -1;
  }

  String name(int index) {
    return names[index];
  }

  String value(int index) {
    return values[index];
  }

  boolean isStated(int index) {
    return stated[index];
  }

  /** Returns whether a parameter is known here, and stated. */
  boolean isStated(String name) {
    int index = indexOf(name);
    return index >= 0 && stated[index];
  }

  /** Returns these values with one of them changed, or themselves if that changes nothing. */
  ParameterValues with(int index, String value, boolean isStated) {
    if (stated[index] == isStated && values[index].equals(value)) {
      return this;
    }
    ParameterValues changed = new ParameterValues(names, values.clone(), stated.clone());
    changed.values[index] = value;
    changed.stated[index] = isStated;
    return changed;
  }

  @Override
  public @Nullable String get(@Nullable Object name) {
    int index = indexOf(name);
    return index < 0 ? null : values[index];
  }

  @Override
  public String getOrDefault(@Nullable Object name, String otherwise) {
    int index = indexOf(name);
    return index < 0 ? otherwise : values[index];
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return indexOf(name) >= 0;
  }

  @Override
  public int size() {
    return names.length;
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      all.put(names[i], values[i]);
    }
    return Collections.unmodifiableMap(all).entrySet();
  }
}
