package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;

/**
 * The {@code cap} and {@code def} sections as they grow, with equal capabilities shared and the
 * size held to the limits.
 */
final class Catalogue {
  final Names names = new Names();

  private final Map<String, Definition> shared = new HashMap<>();
  private final Map<String, @Nullable Feature> formatFeatures = new HashMap<>();
  private final List<Definition> formats = new ArrayList<>();
  private final List<Definition> transports = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final Limits limits;
  private long elements;
  private long characters;

  Catalogue(Limits limits) {
    this.limits = limits;
  }

  /**
   * Returns the capability with a signature, which is any text that tells it from all others, or
   * null.
   */
  @Nullable Definition find(String signature) {
    return shared.get(signature);
  }

  Definition share(String signature, QName element, String name, List<Feature> features) {
    Definition capability = new Definition(element, names.unique(name), null, features, Map.of());
    shared.put(signature, capability);
    (Elements.isTransport(element) ? transports : formats).add(capability);
    return capability;
  }

  /** Most formats of a description have the same few feedback lines, so each is read once. */
  @Nullable Feature featureOfFormat(KnownAttribute syntax, String text) {
    Feature feature = formatFeatures.get(text);
    if (feature == null || feature.element() != syntax.element()) {
      feature = syntax.feature(text, false);
      formatFeatures.put(text, feature);
    }
    return feature;
  }

  void define(Definition definition) {
    definitions.add(definition);
  }

  /** Counts what the description gains beyond the size of its source. */
  void grow(int moreElements, long moreCharacters) {
    elements += moreElements;
    characters += moreCharacters;
    limits.check(Limit.XML_ELEMENTS, elements);
    limits.check(Limit.XML_BYTES, characters);
  }

  List<Definition> capabilities() {
    List<Definition> all = new ArrayList<>(formats);
    all.addAll(transports);
    return all;
  }

  List<Definition> definitions() {
    return definitions;
  }
}
