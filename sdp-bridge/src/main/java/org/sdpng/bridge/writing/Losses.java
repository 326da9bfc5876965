package org.sdpng.bridge.writing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.internal.Findings;
import org.sdpng.model.Definition;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;
import org.sdpng.text.Printable;
import org.sdpng.vocabulary.Elements;

/** Names what has no SDP form, each thing once, and holds the lines that are made to the limits. */
final class Losses {
  private static final int NAMES_SHOWN = 5;

  private final Findings findings;
  private final Limits limits;
  private final Set<String> named = new HashSet<>();
  private long lines;
  private long characters;

  Losses(Findings findings, Limits limits) {
    this.findings = findings;
    this.limits = limits;
  }

  void leftOut(String what) {
    report(what + " has no SDP form, and is left out");
  }

  /** Names the elements of a section that no alternative uses. */
  void unused(List<Definition> spare, String section) {
    if (!spare.isEmpty()) {
      String names =
          spare.stream()
              .limit(NAMES_SHOWN)
              .map(
                  definition ->
                      Printable.quote(
                          Objects.toString(
                              definition.name(), Elements.display(definition.element()))))
              .collect(Collectors.joining(", "));
      String more =
          spare.size() > NAMES_SHOWN ? " and " + (spare.size() - NAMES_SHOWN) + " more" : "";
      report(
          "SDP has no form for what no alternative uses, so this is left out of "
              + section
              + ": "
              + names
              + more);
    }
  }

  void report(String message) {
    if (named.add(message)) {
      findings.irregular("no-sdp-form", message, 0, 0);
    }
  }

  /**
   * Names each of an element's attributes that SDP has no use for. Those that only serve XML do not
   * count.
   */
  void attributes(Map<String, String> attributes, String owner, String... used) {
    int unused = attributes.size();
    for (int i = 0; unused > 0 && i < used.length; i++) {
      unused -= attributes.containsKey(used[i]) ? 1 : 0;
    }
    if (unused == 0) {
      return;
    }
    for (String name : attributes.keySet()) {
      if (!name.startsWith("{http://www.w3.org/") && !Arrays.asList(used).contains(name)) {
        leftOut("the attribute " + Printable.quote(name) + " of " + owner);
      }
    }
  }

  /**
   * Returns a feature's one token. Of a set that is the first, and of a range or no value it is
   * null.
   */
  @Nullable String token(Feature feature) {
    Value value = feature.value();
    if (value instanceof Value.Token token) {
      return token.text();
    }
    if (value instanceof Value.Range) {
      leftOut("the range " + value.text() + " of " + Elements.display(feature.element()));
    } else if (value.tokens().size() > 1) {
      report(
          "SDP takes one value for "
              + Elements.display(feature.element())
              + ", so all but the first are left out");
    }
    return value.tokens().isEmpty() ? null : value.tokens().get(0);
  }

  /**
   * References let a small document stand for much text. The SDP limits apply later, since a layout
   * may yet move lines to the session.
   */
  void count(long moreLines, long moreCharacters) {
    lines += moreLines;
    characters += moreCharacters;
    limits.check(Limit.XML_ELEMENTS, lines / 2);
    limits.check(Limit.XML_BYTES, characters);
  }
}
