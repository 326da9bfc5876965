package org.sdpng.internal;

import org.jspecify.annotations.Nullable;

/**
 * A map in one array, for keys that equal only themselves. An answer makes several small ones for
 * each stream, where a {@code HashMap} takes longer to set up than to use. Not thread-safe.
 *
 * @param <K> the type of its keys
 * @param <V> the type of its values
 */
public final class UniqueMap<K extends Unique, V> {
  /** Each key in the first free place from its hash, followed by its value; at most half full. */
  private @Nullable Object[] table;

  private int size;

  /** Starts with room for a number of keys. */
  public UniqueMap(int expected) {
    table = new Object[Integer.highestOneBit(8 * Math.max(1, expected) - 1)];
  }

  /** Returns the number of keys. */
  public int size() {
    return size;
  }

  /** Returns a key's value, or null. */
  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable V get(K key) {
    return (V) table[place(key) + 1];
  }

  /** Sets a key's value. */
  public void put(K key, V value) {
    int place = place(key);
    table[place + 1] = value;
    if (table[place] == null) {
      table[place] = key;
      if (4 * ++size > table.length) {
        grow();
      }
    }
  }

  private int place(Unique key) {
    int mask = table.length - 2;
    int place = key.hashCode() & mask;
    while (table[place] != null && table[place] != key) {
      place = (place + 2) & mask;
    }
    return place;
  }

  private void grow() {
    @Nullable Object[] old = table;
    table = new Object[4 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] instanceof Unique key) {
        int place = place(key);
        table[place] = key;
        table[place + 1] = old[i + 1];
      }
    }
  }
}
