package org.sdpng.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final Definition own;
  private final List<Feature> features;
  private final List<Definition> capabilities;
  private final List<Definition> definitions;
  private final boolean format;
  private final boolean transport;

  ResolvedDefinition(
      Definition own,
      List<Feature> features,
      List<Definition> capabilities,
      List<Definition> definitions) {
    this.own = own;
    this.format = Elements.isFormat(own.element());
    this.transport = !format && Elements.isTransport(own.element());
    this.features = features;
    this.capabilities = capabilities;
    this.definitions = definitions;
  }

  /** Returns an element that states all its features itself. */
  public static ResolvedDefinition inline(QName element, List<Feature> features) {
    Definition own = new Definition(element, null, null, features, SortedAttributes.NONE);
    return new ResolvedDefinition(own, own.features(), List.of(), List.of());
  }

  /** Returns a use of a capability that inherits nothing. */
  public static ResolvedDefinition of(Definition capability) {
    return new ResolvedDefinition(
        capability.reference(), capability.features(), List.of(capability), List.of());
  }

  /**
   * Returns a use of such a capability with parameters that it does not have. With a name they go
   * in {@code def}, and else on the alternative.
   */
  public static ResolvedDefinition of(
      Definition capability,
      @Nullable String name,
      List<Feature> parameters,
      Map<String, String> attributes) {
    Definition added =
        new Definition(capability.element(), name, capability.name(), parameters, attributes);
    List<Feature> all = new ArrayList<>(capability.features().size() + parameters.size());
    all.addAll(capability.features());
    all.addAll(parameters);
    return new ResolvedDefinition(
        name == null ? added : added.reference(),
        all,
        List.of(capability),
        name == null ? List.of() : List.of(added));
  }

  /** Returns the element's name. */
  public QName element() {
    return own.element();
  }

  /** Returns the element as an alternative holds it, but without a payload type. */
  public Definition own() {
    return own;
  }

  /** Returns the features in effect. The list must not be changed. */
  public List<Feature> features() {
    return features;
  }

  /** Returns the elements of {@code cap} that it is or inherits from, nearest first. */
  public List<Definition> capabilities() {
    return capabilities;
  }

  /** Returns the elements of {@code def} that it inherits from, nearest first. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** Returns whether it is a codec or another format of the standard packages. */
  public boolean isFormat() {
    return format;
  }

  /** Returns whether it is a transport of the standard packages. */
  public boolean isTransport() {
    return transport;
  }
}
