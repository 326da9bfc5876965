package org.sdpng.sdp;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Merges the series that each offset of each repeat gives, one occurrence at a time. */
final class Occurrences extends Spliterators.AbstractSpliterator<Interval> {
  private final PriorityQueue<Next> queue =
      new PriorityQueue<>(Comparator.comparingLong(Next::start));
  private final TreeMap<Long, Long> shifts = new TreeMap<>();
  private final long stop;

  /**
   * The next occurrence of one series.
   *
   * @param base its start before any zone adjustment
   */
  private record Next(Repeat repeat, long base, long start) {}

  Occurrences(Schedule schedule) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    stop = schedule.timing().stop() == 0 ? Times.seconds(Instant.MAX) : schedule.timing().stop();
    for (ZoneAdjustment adjustment : schedule.adjustments()) {
      shifts.put(Times.seconds(adjustment.time()), adjustment.offset().getSeconds());
    }
    for (Repeat repeat : schedule.repeats()) {
      for (Duration offset : repeat.offsets()) {
        add(repeat, schedule.timing().start() + offset.getSeconds());
      }
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Interval> action) {
    Next next = queue.poll();
    if (next == null) {
      return false;
    }
    add(next.repeat(), next.base() + next.repeat().interval().getSeconds());
    long end = Math.min(stop, next.start() + next.repeat().duration().getSeconds());
    action.accept(
        new Interval(Optional.of(Times.instant(next.start())), Optional.of(Times.instant(end))));
    return true;
  }

  private void add(Repeat repeat, long base) {
    Map.Entry<Long, Long> shift = shifts.floorEntry(base);
    long start = base + (shift == null ? 0 : shift.getValue());
    if (start < stop) {
      queue.add(new Next(repeat, base, start));
    }
  }
}
