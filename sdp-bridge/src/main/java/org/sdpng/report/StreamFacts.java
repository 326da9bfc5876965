package org.sdpng.report;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.sdpng.vocabulary.Secrets;

/** What a description says of one stream, in each of its configurations. */
final class StreamFacts {
  private static final int LONGEST_VALUE = 48;

  private final ReportedSession session;
  private final ReportedStream stream;
  private final Facts actual;
  private final Map<MediaSection, Facts> potential = new HashMap<>();

  StreamFacts(ReportedSession session, ReportedStream stream) {
    this.session = session;
    this.stream = stream;
    this.actual = SdpFacts.of(session, stream, stream.actual);
    stream.potential.forEach(
        section -> potential.put(section, SdpFacts.of(session, stream, section)));
  }

  List<Difference> differences(String place, StreamFacts other) {
    List<Difference> differences = actual.differences(place, other.actual);
    // What changes in the actual configuration changes in the others too, and is said once.
    Set<Difference> said = Set.copyOf(actual.differences("", other.actual));
    Map<MediaSection, MediaSection> partners = partners(other);
    partners.forEach(
        (own, theirs) ->
            facts(own).differences("", other.facts(theirs)).stream()
                .filter(found -> !said.contains(found))
                .forEach(
                    found ->
                        differences.add(
                            new Difference(
                                place + " configuration " + own.number + found.place(),
                                found.subject(),
                                found.first(),
                                found.second()))));
    List<String> removed = describe(partners.keySet());
    List<String> added = other.describe(new HashSet<>(partners.values()));
    if (!removed.isEmpty() || !added.isEmpty()) {
      differences.add(new Difference(place, "configurations", removed, added));
    }
    List<MediaSection> before = stream.potential.stream().filter(partners::containsKey).toList();
    List<MediaSection> after =
        before.stream()
            .sorted(Comparator.comparing(own -> other.stream.potential.indexOf(partners.get(own))))
            .toList();
    if (!before.equals(after)) {
      differences.add(new Difference(place, "configuration order", names(before), names(after)));
    }
    differences.addAll(rest().differences(place, other.rest()));
    return differences;
  }

  /** Returns a potential configuration's number and protocol, and what else it changes. */
  String describe(MediaSection section) {
    StringJoiner added = new StringJoiner(", ", " with ", "").setEmptyValue("");
    StringJoiner removed = new StringJoiner(", ", " without ", "").setEmptyValue("");
    for (Difference change : actual.differences("", facts(section))) {
      String subject = change.subject();
      String where = change.place().isEmpty() ? "" : " for" + change.place();
      for (String value : subject.equals("protocol") ? List.<String>of() : change.second()) {
        String brief =
            value.length() > LONGEST_VALUE
                ? value.substring(0, value.offsetByCodePoints(LONGEST_VALUE, -4)) + "..."
                : value;
        added.add(
            subject
                + (value.equals("present") ? "" : (subject.startsWith("a=") ? ":" : " ") + brief)
                + where);
      }
      if (change.second().isEmpty()) {
        removed.add(
            subject
                + (subject.startsWith("a=") ? "" : " " + String.join(" and ", change.first()))
                + where);
      }
    }
    return section.number + ": " + Secrets.text(section.protocol()) + added + removed;
  }

  /** Pairs off the configurations that make the same changes, and then the rest in order. */
  private Map<MediaSection, MediaSection> partners(StreamFacts other) {
    Map<Set<String>, Deque<MediaSection>> byChanges = new HashMap<>();
    other.stream.potential.forEach(
        section ->
            byChanges
                .computeIfAbsent(other.changes(section), key -> new ArrayDeque<>())
                .add(section));
    Map<MediaSection, MediaSection> partners = new LinkedHashMap<>();
    Set<MediaSection> free = new LinkedHashSet<>(other.stream.potential);
    for (MediaSection section : stream.potential) {
      MediaSection alike = byChanges.getOrDefault(changes(section), new ArrayDeque<>()).poll();
      if (alike != null) {
        partners.put(section, alike);
        free.remove(alike);
      }
    }
    Iterator<MediaSection> next = free.iterator();
    stream.potential.forEach(
        section -> partners.computeIfAbsent(section, key -> next.hasNext() ? next.next() : null));
    return partners;
  }

  private List<String> describe(Set<MediaSection> except) {
    return stream.potential.stream()
        .filter(section -> !except.contains(section))
        .map(this::describe)
        .toList();
  }

  private Facts rest() {
    Facts facts = SdpngFacts.of(session, stream);
    SdpFacts.capabilities(stream.actual.features(), List.of(stream), facts);
    return facts;
  }

  private Facts facts(MediaSection section) {
    return potential.getOrDefault(section, actual);
  }

  private Set<String> changes(MediaSection section) {
    return facts(section).changes(actual);
  }

  private static List<String> names(List<MediaSection> sections) {
    return sections.stream()
        .map(section -> section.number + " (" + Secrets.text(section.protocol()) + ")")
        .toList();
  }
}
