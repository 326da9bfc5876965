package org.sdpng.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limits;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.References;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;

/**
 * Follows references for the writers, and notes which capabilities and definitions the SDP has no
 * use for.
 */
final class Resolver {
  private static final int NAMES_SHOWN = 5;

  private final Description description;
  private final References references;
  private final Losses losses;
  private final Set<Definition> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Definition> resolved = new HashMap<>();

  Resolver(Description description, Limits limits, Losses losses) {
    this.description = description;
    this.references = References.of(description, limits);
    this.losses = losses;
  }

  Definition session(Definition definition) {
    used.add(definition);
    return resolve(definition);
  }

  /** Returns the element with all that it inherits. */
  Definition resolve(Definition definition) {
    Definition parent = parent(definition);
    if (parent == null) {
      return definition;
    }
    Definition whole = definition.features().isEmpty() ? parent : references.resolve(definition);
    losses.count(whole.features().size(), 0);
    return whole;
  }

  /**
   * Returns what the element refers to, with all that that inherits; or null. Many alternatives
   * share one, so it is made once.
   */
  @Nullable Definition parent(Definition definition) {
    String ref = definition.ref();
    if (ref == null) {
      return null;
    }
    Definition parent = resolved.get(ref);
    if (parent == null) {
      Definition target = references.find(ref).orElse(null);
      if (target == null) {
        return null;
      }
      if (target.ref() == null) {
        used.add(target);
      } else {
        used.addAll(references.chain(target));
      }
      parent = references.resolve(target);
      losses.count(parent.features().size() / 2, 0);
      resolved.put(ref, parent);
    }
    return parent;
  }

  void reportUnused() {
    report(description.capabilities(), "cap");
    report(description.definitions(), "def");
  }

  private void report(List<Definition> section, String sectionName) {
    List<String> names = new ArrayList<>(0);
    for (Definition definition : section) {
      if (!used.contains(definition)) {
        names.add(
            Printable.quote(
                Objects.toString(definition.name(), Elements.display(definition.element()))));
      }
    }
    if (!names.isEmpty()) {
      String more =
          names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "";
      losses.report(
          "SDP has no form for what no alternative uses, so this is left out of "
              + sectionName
              + ": "
              + String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)))
              + more);
    }
  }
}
