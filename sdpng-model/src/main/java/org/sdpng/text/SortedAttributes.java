package org.sdpng.text;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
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
public final class SortedAttributes extends AbstractMap<String, String> {
  /** The map with no entries. */
  public static final SortedAttributes NONE = new SortedAttributes(new String[0]);

  private static final int FEW = 8;

  /** Each key, followed by its value. */
  private final String[] pairs;

  private SortedAttributes(String[] pairs) {
    this.pairs = pairs;
  }

  /** Returns a map with one entry. */
  public static SortedAttributes of(String name, String value) {
    return new SortedAttributes(new String[] {name, value});
  }

  /** Returns the map itself if it is one of these, else a copy. */
  public static SortedAttributes copyOf(Map<String, String> attributes) {
    if (attributes instanceof SortedAttributes sorted) {
      return sorted;
    }
    if (attributes.isEmpty()) {
      return NONE;
    }
    String[] keys = attributes.keySet().toArray(new String[attributes.size()]);
    Arrays.sort(keys);
    String[] pairs = new String[2 * keys.length];
    for (int i = 0; i < keys.length; i++) {
      pairs[2 * i] = keys[i];
      pairs[2 * i + 1] = Objects.requireNonNull(attributes.get(keys[i]), keys[i]);
    }
    return new SortedAttributes(pairs);
  }

  /** Returns a copy with one attribute set, or removed when the value is null. */
  public SortedAttributes with(String name, @Nullable String value) {
    if (value == null && get(name) == null) {
      return this;
    }
    int at = 0;
    while (at < pairs.length && pairs[at].compareTo(name) < 0) {
      at += 2;
    }
    int rest = at < pairs.length && pairs[at].equals(name) ? at + 2 : at;
    int added = value == null ? 0 : 2;
    String[] changed = new String[at + added + pairs.length - rest];
    System.arraycopy(pairs, 0, changed, 0, at);
    System.arraycopy(pairs, rest, changed, at + added, pairs.length - rest);
    if (value != null) {
      changed[at] = name;
      changed[at + 1] = value;
    }
    return new SortedAttributes(changed);
  }

  @Override
  public @Nullable String get(@Nullable Object key) {
    int low = 0;
    int high = size();
    while (high - low > FEW && key instanceof String name) {
      int middle = (low + high) >>> 1;
      if (pairs[2 * middle].compareTo(name) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < high; i++) {
      if (pairs[2 * i].equals(key)) {
        return pairs[2 * i + 1];
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public int size() {
    return pairs.length / 2;
  }

  @Override
  public boolean isEmpty() {
    return pairs.length == 0;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super String> action) {
    for (int i = 0; i < pairs.length; i += 2) {
      action.accept(pairs[i], pairs[i + 1]);
    }
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      hash += pairs[i].hashCode() ^ pairs[i + 1].hashCode();
    }
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortedAttributes sorted
        ? Arrays.equals(pairs, sorted.pairs)
        : super.equals(other);
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return pairs.length / 2;
      }

      @Override
      public Iterator<Entry<String, String>> iterator() {
        List<Entry<String, String>> entries = new ArrayList<>(size());
        for (int i = 0; i < pairs.length; i += 2) {
          entries.add(Map.entry(pairs[i], pairs[i + 1]));
        }
        return Collections.unmodifiableList(entries).iterator();
      }
    };
  }

  /** Returns a map of names and values that alternate, sorted by name. The array is kept. */
  public static SortedAttributes ofSorted(String[] pairs) {
    return pairs.length == 0 ? NONE : new SortedAttributes(pairs);
  }
}
