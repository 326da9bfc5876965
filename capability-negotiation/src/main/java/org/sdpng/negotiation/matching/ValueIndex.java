package org.sdpng.negotiation.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;

/** Which choices allow which values of one feature. Immutable and thread-safe. */
final class ValueIndex {
  private final Map<String, List<Integer>> tokens = new HashMap<>();
  private final Intervals numbers;
  private final Intervals numericTokens;
  private final BitSet present = new BitSet();
  private final int absent;
  private final int size;

  /** Indexes the terms by the position of their choice, among {@code size} choices. */
  ValueIndex(Map<Integer, Term> terms, int size) {
    List<Intervals.Entry> intervals = new ArrayList<>();
    List<Intervals.Entry> points = new ArrayList<>();
    terms.forEach(
        (position, term) -> {
          present.set(position);
          for (Feature option : term.options()) {
            if (Values.isInterval(option.value())) {
              intervals.add(Intervals.Entry.of(option.value(), position));
              continue;
            }
            for (String token : words(option)) {
              tokens
                  .computeIfAbsent(Values.fold(token, term.anyCase()), unused -> new ArrayList<>(1))
                  .add(position);
              Intervals.Entry point = Intervals.Entry.of(token, position);
              if (point != null) {
                points.add(point);
              }
            }
          }
        });
    this.numbers = new Intervals(intervals);
    this.numericTokens = new Intervals(points);
    this.absent = size - terms.size();
    this.size = size;
  }

  /**
   * Counts the choices that might meet a mandatory term, and adds their positions if there is a
   * set.
   */
  long find(Term query, boolean mayBeAbsent, @Nullable Set<Integer> positions) {
    long count = mayBeAbsent ? absent : 0;
    if (count > 0 && positions != null) {
      for (int i = present.nextClearBit(0); i < size; i = present.nextClearBit(i + 1)) {
        positions.add(i);
      }
    }
    for (Feature option : query.options()) {
      if (Values.isInterval(option.value())) {
        Intervals.Entry interval = Intervals.Entry.of(option.value(), 0);
        count += find(numbers, interval, positions) + find(numericTokens, interval, positions);
        continue;
      }
      for (String token : words(option)) {
        List<Integer> exact = tokens.getOrDefault(Values.fold(token, query.anyCase()), List.of());
        count +=
            exact.size()
                + (numbers.isEmpty() ? 0 : find(numbers, Intervals.Entry.of(token, 0), positions));
        if (positions != null) {
          positions.addAll(exact);
        }
      }
    }
    return count;
  }

  private static int find(
      Intervals intervals, Intervals.@Nullable Entry query, @Nullable Set<Integer> positions) {
    if (query != null && positions != null) {
      intervals.collect(query, positions);
    }
    return query == null ? 0 : intervals.count(query);
  }

  /** A feature without content is told by its attributes. */
  private static List<String> words(Feature option) {
    List<String> words = option.value().tokens();
    return words.isEmpty() ? List.of(" " + option.attributes()) : words;
  }
}
