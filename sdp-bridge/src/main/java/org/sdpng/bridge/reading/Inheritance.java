package org.sdpng.bridge.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sdpng.bridge.layout.LineKeys;
import org.sdpng.model.Feature;

/** The session's values that hold for each stream with none of its own. */
final class Inheritance {
  /** About what the tags of one feature take, in bytes. */
  private static final int MARKUP = 32;

  private final Map<String, List<KeyedFeature>> offered = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Catalogue catalogue;

  Inheritance(List<KeyedFeature> session, Catalogue catalogue) {
    this.catalogue = catalogue;
    for (KeyedFeature feature : session) {
      if (LineKeys.isInherited(feature.key())) {
        offered.computeIfAbsent(feature.key(), key -> new ArrayList<>(1)).add(feature);
      }
    }
  }

  /** Adds to a stream's features those that it inherits, and returns their keys. */
  Set<String> complete(List<KeyedFeature> stream) {
    if (offered.isEmpty()) {
      return Set.of();
    }
    Set<String> inherited = new LinkedHashSet<>(offered.keySet());
    for (KeyedFeature own : stream) {
      inherited.remove(own.key());
    }
    for (String key : inherited) {
      for (KeyedFeature feature : offered.getOrDefault(key, List.of())) {
        catalogue.grow(1, size(feature.feature()));
        stream.add(feature);
      }
    }
    taken.addAll(inherited);
    return inherited;
  }

  boolean isTaken(String key) {
    return taken.contains(key);
  }

  private static long size(Feature feature) {
    long size = MARKUP + feature.value().text().length();
    for (String value : feature.attributes().values()) {
      size += value.length();
    }
    return size;
  }
}
