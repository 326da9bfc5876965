package org.sdpng.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.SortedAttributes;

/**
 * A codec, a transport or any other package's element, in {@code cap}, {@code def} or an {@code
 * alt}. It holds only its own features; {@link References} adds those it inherits. Immutable and
 * thread-safe.
 *
 * @param element the element's name, such as {@code audio:codec}
 * @param name the name by which others refer to it, or null
 * @param ref the name of the element that it inherits from, or null
 * @param features its own features, in order
 * @param attributes {@code endpoint} and any foreign attributes
 */
public record Definition(
    QName element,
    @Nullable String name,
    @Nullable String ref,
    List<Feature> features,
    Map<String, String> attributes) {
  /** Copies the features and attributes. */
  public Definition {
    Objects.requireNonNull(element, "element");
    features = List.copyOf(features);
    attributes = SortedAttributes.copyOf(attributes);
  }

  /** Returns an element with no name and no reference. */
  public static Definition of(QName element, Feature... features) {
    return new Definition(element, null, null, List.of(features), SortedAttributes.NONE);
  }

  /** Returns an element that refers to this one by name, and adds features of its own. */
  public Definition reference(Feature... added) {
    if (name == null) {
      throw new IllegalStateException("only an element with a name can be referred to");
    }
    return new Definition(element, null, name, List.of(added), SortedAttributes.NONE);
  }

  /** Returns the party that contributed this element (draft section 5.3), or null. */
  public @Nullable String endpoint() {
    return attributes.get("endpoint");
  }

  /** Returns the first of its own features with an element name. */
  public Optional<Feature> feature(QName featureElement) {
    for (Feature feature : features) {
      if (feature.element().equals(featureElement)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  /** Returns all of its own features with an element name, in order. */
  public List<Feature> features(QName featureElement) {
    List<Feature> found = new ArrayList<>();
    for (Feature feature : features) {
      if (feature.element().equals(featureElement)) {
        found.add(feature);
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** Returns this element with another name. */
  public Definition withName(@Nullable String name) {
    return new Definition(element, name, ref, features, attributes);
  }

  /** Returns this element with another reference. */
  public Definition withRef(@Nullable String ref) {
    return new Definition(element, name, ref, features, attributes);
  }

  /** Returns this element with other features. */
  public Definition withFeatures(List<Feature> features) {
    return new Definition(element, name, ref, features, attributes);
  }

  /** Returns this element with an attribute set, or removed when the value is null. */
  public Definition withAttribute(String attribute, @Nullable String text) {
    return new Definition(
        element, name, ref, features, SortedAttributes.copyOf(attributes).with(attribute, text));
  }

  // Spelt out, because the JVM takes long to set up a record's own for their first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that
        && element.equals(that.element)
        && Objects.equals(name, that.name)
        && Objects.equals(ref, that.ref)
        && features.equals(that.features)
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(element, name, ref, features, attributes);
  }
}
