package org.sdpng.text;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that is made from its source when it is first read. Whoever knows the source
 * can use that instead, and then the list is never made.
 *
 * @param <T> the type of its items
 */
public abstract class DeferredList<T> extends AbstractList<T> implements RandomAccess {
  // Set once, under the lock, and read without it: its fields are final.
  private @Nullable List<T> items;

  /** Starts with nothing made. */
  protected DeferredList() {}

  /** Returns the list itself if it is one of these, else an immutable copy. */
  public static <T> List<T> copyOf(List<T> list) {
    return list instanceof DeferredList ? list : List.copyOf(list);
  }

  /** Returns what the list is made from. */
  public abstract Object source();

  /** Makes the items. */
  protected abstract List<T> make();

  @Override
  public final T get(int index) {
    return items().get(index);
  }

  @Override
  public final int size() {
    return items().size();
  }

  @Override
  public final Iterator<T> iterator() {
    return items().iterator();
  }

  private List<T> items() {
    List<T> known = items;
    return known != null ? known : makeOnce();
  }

  /** Items are told apart by identity, so all threads must get the same ones. */
  private synchronized List<T> makeOnce() {
    if (items == null) {
      items = List.copyOf(make());
    }
    return items;
  }
}
