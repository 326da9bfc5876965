package org.sdpng.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.internal.Unique;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.text.SortedAttributes;
import org.sdpng.vocabulary.Elements;

/**
 * A codec, a transport or any other element of an alternative, with all that it inherits.
 * Alternatives that refer to the same thing share one. Immutable.
 */
public final class ResolvedDefinition extends Unique {
  private final QName element;
  private final List<Feature> features;
  private final Map<String, String> attributes;
  private final boolean format;
  private final boolean transport;

  /** The capability that it adds to, if it was made by {@link #with}. */
  private final @Nullable ResolvedDefinition base;

  /** With a base its name in {@code def}, and else that of its nearest capability. */
  private final @Nullable Name name;

  private final int inherited;

  /**
   * Made on first use, unless it was read from a document. Racing threads would store equal ones.
   */
  private @Nullable Links links;

  /** How a document states it. */
  private record Links(
      Definition own, List<Definition> capabilities, List<Definition> definitions) {}

  private ResolvedDefinition(
      QName element,
      List<Feature> features,
      Map<String, String> attributes,
      @Nullable ResolvedDefinition base,
      @Nullable Name name,
      int inherited) {
    this.element = element;
    this.features = features;
    this.attributes = attributes;
    this.format = base != null ? base.format : Elements.isFormat(element);
    this.transport = base != null ? base.transport : !format && Elements.isTransport(element);
    this.base = base;
    this.name = name;
    this.inherited = inherited;
  }

  ResolvedDefinition(
      Definition own,
      List<Feature> features,
      List<Definition> capabilities,
      List<Definition> definitions) {
    this(
        own.element(),
        features,
        own.attributes(),
        null,
        capabilities.isEmpty() ? null : Name.ofNullable(capabilities.get(0).name()),
        features.size() - own.features().size());
    this.links = new Links(own, capabilities, definitions);
  }

  /** Returns an element that states all its features itself. */
  public static ResolvedDefinition inline(QName element, List<Feature> features) {
    Definition own = new Definition(element, null, null, features, SortedAttributes.NONE);
    return new ResolvedDefinition(own, own.features(), List.of(), List.of());
  }

  /** Returns a use of a new capability that inherits nothing. The list is kept. */
  public static ResolvedDefinition capability(QName element, Name name, List<Feature> features) {
    return new ResolvedDefinition(
        element, features, SortedAttributes.NONE, null, name, features.size());
  }

  /** Returns a use of its nearest capability, which must inherit nothing. */
  ResolvedDefinition capability() {
    if (base != null) {
      return base;
    }
    Definition nearest = capabilities().get(0);
    return new ResolvedDefinition(
        nearest.reference(), nearest.features(), List.of(nearest), List.of());
  }

  /**
   * Returns a use of this capability with parameters that it does not have. With a name they go in
   * {@code def}, and else on the alternative.
   */
  public ResolvedDefinition with(
      @Nullable Name defined, List<Feature> parameters, Map<String, String> marks) {
    List<Feature> all = new ArrayList<>(features.size() + parameters.size());
    for (int i = 0; i < features.size(); i++) {
      all.add(features.get(i));
    }
    for (int i = 0; i < parameters.size(); i++) {
      all.add(parameters.get(i));
    }
    return new ResolvedDefinition(
        element, all, marks, this, defined, defined == null ? features.size() : all.size());
  }

  /** Returns the element's name. */
  public QName element() {
    return element;
  }

  /** Returns the element as an alternative holds it, but without a payload type. */
  public Definition own() {
    return links().own();
  }

  /** Returns the attributes of {@link #own()}. */
  public Map<String, String> attributes() {
    return base != null && name != null ? SortedAttributes.NONE : attributes;
  }

  /** Returns the features in effect. The list must not be changed. */
  public List<Feature> features() {
    return features;
  }

  /** Returns how many of those {@link #own()} does not state. */
  public int inherited() {
    return inherited;
  }

  /** Returns the name of the nearest of its {@link #capabilities()}, or null. */
  public @Nullable Name capabilityName() {
    return base != null ? base.name : name;
  }

  /** Returns the elements of {@code cap} that it is or inherits from, nearest first. */
  public List<Definition> capabilities() {
    return links().capabilities();
  }

  /** Returns the elements of {@code def} that it inherits from, nearest first. */
  public List<Definition> definitions() {
    return links().definitions();
  }

  /** Returns whether it is a codec or another format of the standard packages. */
  public boolean isFormat() {
    return format;
  }

  /** Returns whether it is a transport of the standard packages. */
  public boolean isTransport() {
    return transport;
  }

  private Links links() {
    Links known = links;
    if (known == null) {
      known = base == null ? asCapability() : asAdditionTo(base);
      links = known;
    }
    return known;
  }

  private Links asCapability() {
    Definition capability =
        new Definition(element, Objects.requireNonNull(name).text(), null, features, attributes);
    return new Links(capability.reference(), List.of(capability), List.of());
  }

  private Links asAdditionTo(ResolvedDefinition capability) {
    Definition added =
        new Definition(
            element,
            Name.textOf(name),
            Name.textOf(capability.name),
            features.subList(capability.features.size(), features.size()),
            attributes);
    return name == null
        ? new Links(added, capability.capabilities(), List.of())
        : new Links(added.reference(), capability.capabilities(), List.of(added));
  }
}
