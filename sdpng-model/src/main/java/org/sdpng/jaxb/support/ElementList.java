package org.sdpng.jaxb.support;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBIntrospector;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The elements of one name among a definition's features, as a live list. Not thread-safe.
 *
 * @param <T> their class
 */
public final class ElementList<T> extends AbstractSequentialList<T> {
  private final List<Object> all;
  private final QName name;
  private final Class<T> type;

  /** Whether the class serves this element alone, so that JAXB lists it without its name. */
  private final boolean bare;

  /** Makes a view of a definition's list. */
  public ElementList(List<Object> all, String namespace, String local, Class<T> type) {
    this.all = all;
    this.name = new QName(namespace, local);
    this.type = type;
    this.bare = type.isAnnotationPresent(XmlRootElement.class);
  }

  /** Returns the items of a class, without JAXB's wrappers. */
  public static <T> List<T> ofType(List<Object> all, Class<T> type) {
    return all.stream()
        .map(JAXBIntrospector::getValue)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Returns the first element, or null. */
  public @Nullable T first() {
    int at = find(0, 1);
    return at < all.size() ? at(at) : null;
  }

  /** Returns the first element, which is made if there is none, and removes any others. */
  public T only(Supplier<T> maker) {
    if (isEmpty()) {
      add(maker.get());
    }
    subList(1, size()).clear();
    return get(0);
  }

  @Override
  public int size() {
    return (int) all.stream().filter(this::matches).count();
  }

  @Override
  public ListIterator<T> listIterator(int index) {
    Objects.checkIndex(index, size() + 1);
    Walk walk = new Walk();
    while (walk.nextIndex() < index) {
      walk.next();
    }
    return walk;
  }

  private boolean matches(Object item) {
    return item instanceof JAXBElement<?> element
        ? element.getName().equals(name) && type.isInstance(element.getValue())
        : bare && type.isInstance(item);
  }

  /** Returns the place of the nearest match in a direction, or one just outside the list. */
  private int find(int from, int step) {
    int at = from;
    while (at >= 0 && at < all.size() && !matches(all.get(at))) {
      at += step;
    }
    return at;
  }

  private T at(int place) {
    return type.cast(JAXBIntrospector.getValue(all.get(place)));
  }

  private Object item(T element) {
    Objects.requireNonNull(element, "element");
    return bare ? element : new JAXBElement<>(name, type, element);
  }

  private final class Walk implements ListIterator<T> {
    /** The place in the whole list, and the number of matches before it. */
    private int place;

    private int index;
    private int returned = -1;

    @Override
    public boolean hasNext() {
      return find(place, 1) < all.size();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      returned = find(place, 1);
      place = returned + 1;
      index++;
      return at(returned);
    }

    @Override
    public boolean hasPrevious() {
      return index > 0;
    }

    @Override
    public T previous() {
      if (!hasPrevious()) {
        throw new NoSuchElementException();
      }
      returned = find(place - 1, -1);
      place = returned;
      index--;
      return at(returned);
    }

    @Override
    public int nextIndex() {
      return index;
    }

    @Override
    public int previousIndex() {
      return index - 1;
    }

    @Override
    public void remove() {
      all.remove(lastReturned());
      if (returned < place) {
        place--;
        index--;
      }
      returned = -1;
    }

    @Override
    public void set(T element) {
      all.set(lastReturned(), item(element));
    }

    /** The first of its name goes after all other features, and the rest stay together. */
    @Override
    public void add(T element) {
      place = index == 0 ? find(0, 1) : place;
      all.add(place, item(element));
      place++;
      index++;
      returned = -1;
    }

    private int lastReturned() {
      if (returned < 0) {
        throw new IllegalStateException("no element was just returned");
      }
      return returned;
    }
  }
}
