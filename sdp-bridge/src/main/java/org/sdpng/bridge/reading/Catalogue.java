package org.sdpng.bridge.reading;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Feature;
import org.sdpng.view.DeferredNames;
import org.sdpng.view.ResolvedDefinition;
import org.sdpng.vocabulary.KnownAttribute;

/**
 * The capabilities of a description as it is read, with equal ones shared and the size held to the
 * limits.
 */
final class Catalogue {
  final DeferredNames names = new DeferredNames();

  private final Map<String, ResolvedDefinition> shared = new HashMap<>();
  private final Map<String, @Nullable Feature> formatFeatures = new HashMap<>();
  private final Map<String, FormatReader> byEncoding = new HashMap<>();
  private final Map<String, Map<@Nullable String, ResolvedDefinition>> transports =
      new HashMap<>(4);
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
  @Nullable ResolvedDefinition find(String signature) {
    return shared.get(signature);
  }

  /**
   * Returns the first format to have an encoding. Many have one to themselves, and need no
   * signature.
   */
  FormatReader firstFormat(String encoding, FormatReader format) {
    FormatReader first = byEncoding.putIfAbsent(encoding, format);
    return first != null ? first : format;
  }

  ResolvedDefinition share(String signature, ResolvedDefinition capability) {
    shared.put(signature, capability);
    return capability;
  }

  /** Returns the capabilities of the transports with a protocol, by network. */
  Map<@Nullable String, ResolvedDefinition> transports(String protocol) {
    return transports.computeIfAbsent(protocol, unused -> new HashMap<>(2));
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

  /** Counts what the description gains beyond the size of its source. */
  void grow(int moreElements, long moreCharacters) {
    elements += moreElements;
    characters += moreCharacters;
    limits.check(Limit.XML_ELEMENTS, elements);
    limits.check(Limit.XML_BYTES, characters);
  }
}
