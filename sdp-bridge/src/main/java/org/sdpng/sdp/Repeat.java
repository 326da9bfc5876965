package org.sdpng.sdp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.SdpngException;
import org.sdpng.text.Words;

/**
 * An {@code r=} line (RFC 8866 section 5.10). Immutable and thread-safe.
 *
 * @param interval the time from one round to the next
 * @param duration how long the session is active each time
 * @param offsets when it starts in each round, counted from the round's start
 */
public record Repeat(Duration interval, Duration duration, List<Duration> offsets) {
  /** Copies the offsets, and refuses an interval under a second with an {@link SdpngException}. */
  public Repeat {
    offsets = List.copyOf(offsets);
    if (interval.getSeconds() < 1) {
      throw new SdpngException("invalid-value", "a repeat interval must be at least a second");
    }
  }

  static @Nullable Repeat read(String text) {
    List<Duration> times = new ArrayList<>();
    for (String word : Words.split(text)) {
      Duration time = Times.typed(word);
      if (time == null) {
        return null;
      }
      times.add(time);
    }
    return times.size() < 3 || times.get(0).isZero()
        ? null
        : new Repeat(times.get(0), times.get(1), times.subList(2, times.size()));
  }

  String line() {
    String text =
        Stream.concat(Stream.of(interval, duration), offsets.stream())
            .map(Times::spell)
            .collect(Collectors.joining(" "));
    return Edits.line('r', text, equals(read(text)));
  }
}
