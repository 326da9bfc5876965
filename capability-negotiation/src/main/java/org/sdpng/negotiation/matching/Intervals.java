package org.sdpng.negotiation.matching;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Value;

/**
 * Finds the intervals that overlap another. Bounds are doubles, which may round a near miss into a
 * hit but never the reverse. Immutable and thread-safe.
 */
final class Intervals {
  /** The numbers that the choice at a position allows. */
  record Entry(double low, double high, int position) {
    static Entry of(Value interval, int position) {
      BigDecimal low = Values.low(interval);
      BigDecimal high = Values.high(interval);
      return new Entry(
          low == null ? Double.NEGATIVE_INFINITY : low.doubleValue(),
          high == null ? Double.POSITIVE_INFINITY : high.doubleValue(),
          position);
    }

    static @Nullable Entry of(String token, int position) {
      if (Values.digits(token) == 0) {
        return null;
      }
      double number = Double.parseDouble(token);
      return new Entry(number, number, position);
    }
  }

  private final Entry[] byLow;
  private final double[] lows;
  private final double[] highs;

  /** For the middle of each halving of {@code byLow}, the highest bound in that stretch. */
  private final double[] reach;

  Intervals(List<Entry> entries) {
    byLow = entries.toArray(new Entry[0]);
    Arrays.sort(byLow, Comparator.comparingDouble(Entry::low));
    lows = Arrays.stream(byLow).mapToDouble(Entry::low).toArray();
    highs = Arrays.stream(byLow).mapToDouble(Entry::high).sorted().toArray();
    reach = new double[byLow.length];
    measure(0, byLow.length);
  }

  boolean isEmpty() {
    return byLow.length == 0;
  }

  int count(Entry query) {
    return below(lows, query.high(), true) - below(highs, query.low(), false);
  }

  void collect(Entry query, Collection<Integer> positions) {
    collect(query, 0, byLow.length, positions);
  }

  private void collect(Entry query, int from, int to, Collection<Integer> positions) {
    int middle = (from + to) >>> 1;
    if (from >= to || reach[middle] < query.low()) {
      return;
    }
    collect(query, from, middle, positions);
    if (lows[middle] <= query.high()) {
      if (byLow[middle].high() >= query.low()) {
        positions.add(byLow[middle].position());
      }
      collect(query, middle + 1, to, positions);
    }
  }

  private double measure(int from, int to) {
    if (from >= to) {
      return Double.NEGATIVE_INFINITY;
    }
    int middle = (from + to) >>> 1;
    reach[middle] =
        Math.max(byLow[middle].high(), Math.max(measure(from, middle), measure(middle + 1, to)));
    return reach[middle];
  }

  private static int below(double[] sorted, double bound, boolean included) {
    int from = 0;
    int to = sorted.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (sorted[middle] < bound || (included && sorted[middle] == bound)) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
