package org.sdpng.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.Secrets;

/** What a description says of its session, a stream or a format, as sets of values by subject. */
final class Facts {
  /** By subject, each value as it is compared, with what a report may show of it. */
  private final Map<String, Map<String, Supplier<String>>> subjects = new LinkedHashMap<>();

  private final Map<String, Predicate<String>> open = new HashMap<>();
  private final Set<String> orders = new HashSet<>();
  private final Map<String, Facts> formats = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Runnable count;

  /** Each fact is counted against a limit, since inheritance can multiply them. */
  Facts(Runnable count) {
    this.count = count;
  }

  Facts format(String id) {
    return formats.computeIfAbsent(id.toLowerCase(Locale.ROOT), key -> new Facts(count));
  }

  /** Adds a value, unless it is there. */
  void add(String subject, String value, Supplier<String> shown) {
    count.run();
    subjects.computeIfAbsent(subject, key -> new LinkedHashMap<>()).putIfAbsent(value, shown);
  }

  void add(String subject, String value) {
    add(subject, value, () -> Secrets.text(value));
  }

  void addInAnyCase(String subject, String value) {
    add(subject, value.toLowerCase(Locale.ROOT), () -> Secrets.text(value));
  }

  /** Adds the value of a line. A repeat counts; {@code single} makes any but the first one. */
  void addLine(String subject, String value, Supplier<String> shown, boolean single) {
    Map<String, Supplier<String>> earlier = subjects.getOrDefault(subject, Map.of());
    if (single ? earlier.isEmpty() : !earlier.containsKey(value)) {
      add(subject, value, shown);
    } else {
      int times = repeats.merge(subject + "\n" + value, 1, Integer::sum);
      add(subject, value + "\n" + times, () -> shown.get() + " (repeated)");
    }
  }

  void addLine(String subject, String value) {
    addLine(subject, value, () -> Secrets.text(value), false);
  }

  /** Adds the order of some words. To add or remove one is no change of order. */
  void addOrder(String subject, Stream<String> words) {
    orders.add(subject);
    addInAnyCase(subject, words.distinct().collect(Collectors.joining(" ")));
  }

  /** Says which values SDP, where it must state a subject, can have without saying any more. */
  void leaveOpen(String subject, Predicate<String> placeholder) {
    open.put(subject, placeholder);
  }

  /** Gives each subject with its values. */
  void forEach(BiConsumer<String, List<String>> action) {
    subjects.forEach(
        (subject, values) -> action.accept(Secrets.text(subject), only(values, Map.of())));
  }

  /** Returns the differences here, and in the formats that both have. */
  List<Difference> differences(String place, Facts other) {
    List<Difference> differences = new ArrayList<>();
    Set<String> all = new LinkedHashSet<>(subjects.keySet());
    all.addAll(other.subjects.keySet());
    for (String subject : all) {
      Map<String, Supplier<String>> before = subjects.getOrDefault(subject, Map.of());
      Map<String, Supplier<String>> after = other.subjects.getOrDefault(subject, Map.of());
      boolean same =
          before.keySet().equals(after.keySet())
              || isFilledIn(subject, after.keySet())
              || other.isFilledIn(subject, before.keySet())
              || (orders.contains(subject) && sameOrder(before.keySet(), after.keySet()));
      if (!same) {
        differences.add(
            new Difference(place, Secrets.text(subject), only(before, after), only(after, before)));
      }
    }
    formats.forEach(
        (id, format) -> {
          Facts namesake = other.formats.get(id);
          if (namesake != null) {
            differences.addAll(format.differences(place + " format " + Secrets.text(id), namesake));
          }
        });
    return differences;
  }

  /** Returns what these facts add to others or take away, for comparing only: it may hold keys. */
  Set<String> changes(Facts base) {
    Set<String> own = flat();
    Set<String> theirs = base.flat();
    Set<String> changes = new HashSet<>();
    own.stream().filter(fact -> !theirs.contains(fact)).forEach(fact -> changes.add("+" + fact));
    theirs.stream().filter(fact -> !own.contains(fact)).forEach(fact -> changes.add("-" + fact));
    return changes;
  }

  private Set<String> flat() {
    Set<String> all = new HashSet<>();
    subjects.forEach(
        (subject, values) -> values.keySet().forEach(value -> all.add(subject + "\n" + value)));
    formats.forEach((id, format) -> format.flat().forEach(fact -> all.add(id + "\n" + fact)));
    return all;
  }

  private boolean isFilledIn(String subject, Set<String> values) {
    return values.size() == 1
        && values.stream().allMatch(open.getOrDefault(subject, value -> false));
  }

  /** Returns whether the things that both list stand in the same order. */
  private static boolean sameOrder(Set<String> before, Set<String> after) {
    List<String> first = Words.split(String.join(" ", before));
    List<String> second = Words.split(String.join(" ", after));
    return first.stream()
        .filter(new HashSet<>(second)::contains)
        .toList()
        .equals(second.stream().filter(new HashSet<>(first)::contains).toList());
  }

  private static List<String> only(Map<String, Supplier<String>> here, Map<String, ?> there) {
    return here.entrySet().stream()
        .filter(fact -> !there.containsKey(fact.getKey()))
        .map(fact -> fact.getValue().get())
        .toList();
  }
}
