package org.sdpng.model;

import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;

/**
 * One property of a capability or definition (draft section 4.2). Immutable and thread-safe.
 *
 * @param element the element's name, such as {@code audio:encoding}
 * @param value its token, token set, number or range
 * @param optional whether it has {@code status="opt"}
 * @param attributes its further fields; a name in a namespace is written {@code {uri}local}
 */
public record Feature(
    QName element, Value value, boolean optional, Map<String, String> attributes) {
  /** Copies the attributes. */
  public Feature {
    Objects.requireNonNull(element, "element");
    Objects.requireNonNull(value, "value");
    attributes = SortedAttributes.copyOf(attributes);
  }

  /** Returns a mandatory feature. */
  public static Feature of(QName element, Value value) {
    return new Feature(element, value, false, SortedAttributes.NONE);
  }

  /** Returns a mandatory feature with a token, or a token set if the content has several words. */
  public static Feature of(QName element, String content) {
    return of(element, Value.of(content));
  }

  /** Returns an attribute's value, or null. */
  public @Nullable String attribute(String name) {
    return attributes.get(name);
  }

  /** Returns what makes two features the same property, when one overrides or meets the other. */
  public Key key() {
    return new Key(element, attributes.get("name"));
  }

  /** Returns this feature with another value. */
  public Feature withValue(Value value) {
    return new Feature(element, value, optional, attributes);
  }

  /** Returns this feature as optional or as mandatory. */
  public Feature withOptional(boolean optional) {
    return new Feature(element, value, optional, attributes);
  }

  /** Returns this feature with an attribute set, or removed when the value is null. */
  public Feature withAttribute(String name, @Nullable String text) {
    return new Feature(
        element, value, optional, SortedAttributes.copyOf(attributes).with(name, text));
  }

  /**
   * The identity of a property.
   *
   * @param element the feature's element name
   * @param name its {@code name} attribute, which tells one format parameter from another, or null
   */
  public record Key(QName element, @Nullable String name) {}
}
