package org.sdpng.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.sdpng.text.SortedAttributes;

/** XML of any vocabulary, as info parts and constraints hold it. Immutable and thread-safe. */
public sealed interface Markup {
  /**
   * Character data.
   *
   * @param text the characters, which are never read as markup
   */
  record Text(String text) implements Markup {}

  /**
   * An element.
   *
   * @param name its name
   * @param attributes its attributes; a name in a namespace is written {@code {uri}local}
   * @param namespaces the prefixes that it declares, which its values may use, with their names
   * @param content its text and child elements, in order
   */
  record Element(
      QName name,
      Map<String, String> attributes,
      Map<String, String> namespaces,
      List<Markup> content)
      implements Markup {
    /** Copies the attributes, namespaces and content. */
    public Element {
      Objects.requireNonNull(name, "name");
      attributes = SortedAttributes.copyOf(attributes);
      namespaces = SortedAttributes.copyOf(namespaces);
      content = List.copyOf(content);
    }

    /** Returns an element that declares no prefixes of its own. */
    public static Element of(QName name, Map<String, String> attributes, Markup... content) {
      return new Element(name, attributes, Map.of(), List.of(content));
    }
  }
}
