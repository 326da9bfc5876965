package org.sdpng.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Feature;
import org.sdpng.model.Markup;
import org.sdpng.model.Part;
import org.sdpng.model.References;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;

/** The rules of the draft that a schema cannot state. */
final class Rules {
  enum Section {
    CAP,
    DEF,
    CFG
  }

  private record Referrer(Definition definition, String ref, Place place) {}

  private final Findings findings;
  private final Limits limits;
  private final boolean validating;
  private final Map<String, Place> definitionNames = new HashMap<>();
  private final Map<String, Place> componentNames = new HashMap<>();
  private final Map<String, Place> alternativeNames = new HashMap<>();
  private final List<Referrer> referrers = new ArrayList<>();

  /** When not validating, a broken rule that leaves the meaning clear is only irregular. */
  Rules(Findings findings, Limits limits, boolean validating) {
    this.findings = findings;
    this.limits = limits;
    this.validating = validating;
  }

  void feature(Feature feature, Place place, Section section) {
    Value value = feature.value();
    if (section == Section.DEF
        && (value instanceof Value.Range
            || (value instanceof Value.TokenSet set && set.tokens().size() > 1))) {
      broken(
          "choice-in-def",
          place.display()
              + " has a set or a range, but def holds fixed values; choose one, or move it to cap",
          place);
    }
  }

  void definition(Definition definition, Place place, Section section) {
    if (section != Section.CFG) {
      name(definition.name(), place, definitionNames);
    }
    if (definition.ref() != null) {
      referrers.add(new Referrer(definition, definition.ref(), place));
    }
  }

  void component(@Nullable String name, Place place) {
    name(name, place, componentNames);
  }

  void alternative(@Nullable String name, Place place) {
    name(name, place, alternativeNames);
  }

  void part(Part part, Place place) {
    if (part.type().isEmpty()) {
      broken("missing-type", "this part has no type; add one, such as type=\"SDP\"", place);
    }
    if (part.ref() != null
        && !part.content().stream()
            .allMatch(item -> item instanceof Markup.Text text && text.text().isBlank())) {
      broken("ref-and-content", "this part has both a ref and content; remove one of them", place);
    }
  }

  /** Checks each reference, once the whole description is known. */
  void references(Description description) {
    References references = References.of(description, limits);
    for (Referrer referrer : referrers) {
      Place place = referrer.place();
      Definition target = references.find(referrer.ref()).orElse(null);
      if (target == null) {
        findings.irregular(
            "dangling-ref",
            "ref="
                + Printable.quote(referrer.ref())
                + " names nothing in cap or def, so nothing is inherited; correct or remove it",
            place.line(),
            place.column());
      } else if (!target.element().equals(place.element())) {
        findings.error(
            "wrong-ref-type",
            place.display()
                + " refers to "
                + Printable.quote(referrer.ref())
                + ", which is "
                + Elements.display(target.element())
                + "; refer to an element of the same type",
            place.line(),
            place.column());
      } else if (target.ref() != null) {
        chain(referrer, target, references);
      }
    }
  }

  /** Reports a cycle at its own members, and not at each element that leads into it. */
  private void chain(Referrer referrer, Definition target, References references) {
    Place place = referrer.place();
    int maximum = limits.get(Limit.REFERENCE_CHAIN);
    Definition next = target;
    // This one follows at half speed, and is met again only in a cycle.
    Definition trailing = referrer.definition();
    for (int followed = 1; next != null; followed++) {
      if (next == referrer.definition()) {
        findings.error(
            "cyclic-ref",
            "the references from "
                + Printable.quote(String.valueOf(next.name()))
                + " lead back to it; remove one of them",
            place.line(),
            place.column());
        return;
      }
      if (next == trailing) {
        return;
      }
      if (followed > maximum) {
        throw new LimitException(Limit.REFERENCE_CHAIN, maximum, place.line(), place.column());
      }
      next = parent(next, references);
      if (followed % 2 == 0) {
        trailing = parent(trailing, references);
      }
    }
  }

  private static @Nullable Definition parent(@Nullable Definition child, References references) {
    return child == null || child.ref() == null ? null : references.find(child.ref()).orElse(null);
  }

  private void name(@Nullable String name, Place place, Map<String, Place> taken) {
    if (name == null) {
      findings.irregular(
          "missing-name",
          "this " + place.display() + " has no name; give it one",
          place.line(),
          place.column());
      return;
    }
    Place first = taken.putIfAbsent(name, place);
    if (first != null) {
      String message =
          "the name "
              + Printable.quote(name)
              + " is already used on line "
              + first.line()
              + "; choose another";
      if (taken == definitionNames) {
        findings.error("duplicate-name", message, place.line(), place.column());
      } else {
        broken("duplicate-name", message, place);
      }
    }
  }

  private void broken(String code, String message, Place place) {
    if (validating) {
      findings.error(code, message, place.line(), place.column());
    } else {
      findings.irregular(code, message, place.line(), place.column());
    }
  }
}
