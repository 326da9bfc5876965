package org.sdpng.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sdpng.Limit;
import org.sdpng.Limits;

/** What a description says, as sets of values by place and subject. */
final class Facts {
  static final String SESSION = "session";

  private final Map<String, Map<String, Set<Fact>>> places = new LinkedHashMap<>();
  private final Limits limits;
  private long count;

  /**
   * One value.
   *
   * @param value what is compared
   * @param shown what a report says of it
   */
  record Fact(String value, String shown) {
    static Fact of(String value) {
      return new Fact(value, value);
    }

    static Fact hidden(String value, String label) {
      return new Fact(value, (label + " (key hidden)").trim());
    }
  }

  Facts(Limits limits) {
    this.limits = limits;
  }

  static String stream(int index) {
    return "stream " + (index + 1);
  }

  static List<String> shown(Collection<Fact> facts) {
    return facts.stream().map(Fact::shown).toList();
  }

  void add(String place, String subject, String value) {
    add(place, subject, Fact.of(value));
  }

  void add(String place, String subject, Fact fact) {
    // A fact is an element once inheritance is written out, which can multiply them.
    limits.check(Limit.XML_ELEMENTS, ++count);
    places
        .computeIfAbsent(place, key -> new LinkedHashMap<>())
        .computeIfAbsent(subject, key -> new LinkedHashSet<>())
        .add(fact);
  }

  boolean has(String place, String subject, Fact fact) {
    return places.getOrDefault(place, Map.of()).getOrDefault(subject, Set.of()).contains(fact);
  }

  Map<String, Map<String, Set<Fact>>> places() {
    return places;
  }
}
