package org.sdpng.model;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map sorted by key: small, quick to make, and iterated in the same order on every
 * run.
 */
final class SortedAttributes extends AbstractMap<String, String> {
  private static final SortedAttributes NONE = new SortedAttributes(new String[0], new String[0]);

  private final String[] keys;
  private final String[] values;

  private SortedAttributes(String[] keys, String[] values) {
    this.keys = keys;
    this.values = values;
  }

  static Map<String, String> copyOf(Map<String, String> attributes) {
    if (attributes instanceof SortedAttributes) {
      return attributes;
    }
    if (attributes.isEmpty()) {
      return NONE;
    }
    String[] keys = new String[attributes.size()];
    int count = 0;
    for (String key : attributes.keySet()) {
      keys[count++] = key;
    }
    Arrays.sort(keys);
    String[] values = new String[count];
    for (int i = 0; i < count; i++) {
      values[i] = Objects.requireNonNull(attributes.get(keys[i]), keys[i]);
    }
    return new SortedAttributes(keys, values);
  }

  /** Returns a copy with one attribute set, or removed when the value is null. */
  static Map<String, String> with(
      Map<String, String> attributes, String name, @Nullable String value) {
    Map<String, String> changed = new HashMap<>(attributes);
    if (value == null) {
      changed.remove(name);
    } else {
      changed.put(name, value);
    }
    return copyOf(changed);
  }

  @Override
  public @Nullable String get(@Nullable Object key) {
    int index = key instanceof String name ? Arrays.binarySearch(keys, name) : -1;
    return index < 0 ? null : values[index];
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public int size() {
    return keys.length;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super String> action) {
    for (int i = 0; i < keys.length; i++) {
      action.accept(keys[i], values[i]);
    }
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < keys.length; i++) {
      hash += keys[i].hashCode() ^ values[i].hashCode();
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof SortedAttributes sorted) {
      return Arrays.equals(keys, sorted.keys) && Arrays.equals(values, sorted.values);
    }
    return super.equals(other);
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    List<Entry<String, String>> entries = new ArrayList<>(keys.length);
    for (int i = 0; i < keys.length; i++) {
      entries.add(Map.entry(keys[i], values[i]));
    }
    return Collections.unmodifiableSet(new LinkedHashSet<>(entries));
  }
}
