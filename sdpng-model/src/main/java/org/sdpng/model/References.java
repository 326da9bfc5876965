package org.sdpng.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.text.Printable;

/**
 * Follows the {@code ref} attributes of one description (draft sections 4.3 and 4.4). A reference
 * that names nothing inherits nothing. Immutable and thread-safe.
 */
public final class References {
  private final Map<String, Definition> named = new HashMap<>();
  private final Limits limits;

  private References(Description description, Limits limits) {
    this.limits = limits;
    index(description.capabilities());
    index(description.definitions());
  }

  /** Indexes a description's capabilities and definitions, under the default limits. */
  public static References of(Description description) {
    return of(description, Limits.standard());
  }

  /** Indexes a description's capabilities and definitions. */
  public static References of(Description description, Limits limits) {
    return new References(description, limits);
  }

  /**
   * Returns the element that a name means: the one with exactly that name, else without its prefix.
   */
  public Optional<Definition> find(String name) {
    Definition exact = named.get(name);
    return Optional.ofNullable(
        exact != null ? exact : named.get(name.substring(name.indexOf(':') + 1)));
  }

  /**
   * Returns an element followed by all that it inherits from, nearest first.
   *
   * @throws SdpngException if the references form a cycle or the chain is over its limit
   */
  public List<Definition> chain(Definition definition) {
    List<Definition> chain = new ArrayList<>(4);
    Definition next = definition;
    while (next != null) {
      for (Definition earlier : chain) {
        if (earlier == next) {
          throw new SdpngException(
              "cyclic-ref",
              "the references from "
                  + Printable.quote(String.valueOf(next.name()))
                  + " lead back to it; remove one of them");
        }
      }
      limits.check(Limit.REFERENCE_CHAIN, chain.size());
      chain.add(next);
      String ref = next.ref();
      next = ref == null ? null : find(ref).orElse(null);
    }
    return Collections.unmodifiableList(chain);
  }

  /**
   * Returns an element with its inherited features written out and no {@code ref}. A nearer feature
   * replaces all the inherited ones with its {@link Feature#key() key}, in their place.
   *
   * @throws SdpngException if the references form a cycle or the chain is over its limit
   */
  public Definition resolve(Definition definition) {
    if (definition.ref() == null) {
      return definition;
    }
    List<Definition> chain = chain(definition);
    List<Feature> features = List.of();
    for (int i = chain.size() - 1; i >= 0; i--) {
      features = override(features, chain.get(i).features());
    }
    return new Definition(
        definition.element(), definition.name(), null, features, definition.attributes());
  }

  private void index(List<Definition> definitions) {
    for (Definition definition : definitions) {
      if (definition.name() != null) {
        named.putIfAbsent(definition.name(), definition);
      }
    }
  }

  private static List<Feature> override(List<Feature> inherited, List<Feature> own) {
    if (inherited.isEmpty() || own.isEmpty()) {
      return own.isEmpty() ? inherited : own;
    }
    List<Feature> merged = new ArrayList<>(inherited.size() + own.size());
    if (plainlyDisjoint(inherited, own)) {
      merged.addAll(inherited);
      merged.addAll(own);
      return merged;
    }
    Map<Feature.Key, List<Feature>> nearer = new HashMap<>();
    for (Feature feature : own) {
      nearer.computeIfAbsent(feature.key(), key -> new ArrayList<>(1)).add(feature);
    }
    Set<Feature.Key> placed = new HashSet<>();
    for (Feature feature : inherited) {
      List<Feature> replacements = nearer.get(feature.key());
      if (replacements == null) {
        merged.add(feature);
      } else if (placed.add(feature.key())) {
        merged.addAll(replacements);
      }
    }
    for (Feature feature : own) {
      if (!placed.contains(feature.key())) {
        merged.add(feature);
      }
    }
    return merged;
  }

  /** The usual case, told without hashing: one list is tiny and no element name is in both. */
  private static boolean plainlyDisjoint(List<Feature> inherited, List<Feature> own) {
    if (Math.min(inherited.size(), own.size()) > 3) {
      return false;
    }
    for (Feature nearer : own) {
      for (Feature farther : inherited) {
        if (nearer.element().equals(farther.element())) {
          return false;
        }
      }
    }
    return true;
  }
}
