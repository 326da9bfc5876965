package org.sdpng.sdp;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.vocabulary.FieldType;

/**
 * A {@code t=} line (RFC 8866 section 5.9). Immutable and thread-safe.
 *
 * @param start seconds since 1900, or 0 for no start
 * @param stop seconds since 1900, or 0 for no end
 */
public record Timing(long start, long stop) {
  /** Returns the timing from one instant to another, in whole seconds. */
  public static Timing between(Instant start, Instant stop) {
    return new Timing(Times.seconds(start), Times.seconds(stop));
  }

  /** Returns the start, unless it is 0. */
  public Optional<Instant> startTime() {
    return start == 0 ? Optional.empty() : Optional.of(Times.instant(start));
  }

  /** Returns the stop time, unless it is 0. */
  public Optional<Instant> stopTime() {
    return stop == 0 ? Optional.empty() : Optional.of(Times.instant(stop));
  }

  String line() {
    List<String> times = List.of(Long.toString(start), Long.toString(stop));
    return Edits.words('t', times, times.stream().allMatch(FieldType.NUMBER::accepts));
  }

  static @Nullable Timing read(WordReader words) {
    String start = words.next();
    String stop = words.next();
    boolean wellFormed =
        FieldType.NUMBER.accepts(start) && FieldType.NUMBER.accepts(stop) && !words.hasNext();
    return wellFormed ? new Timing(Long.parseLong(start), Long.parseLong(stop)) : null;
  }
}
