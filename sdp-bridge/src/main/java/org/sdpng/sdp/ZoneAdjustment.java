package org.sdpng.sdp;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sdpng.text.Words;
import org.sdpng.vocabulary.FieldType;

/**
 * One pair of a {@code z=} line (RFC 8866 section 5.11). Immutable and thread-safe.
 *
 * @param time from when it applies
 * @param offset how far repeats are moved from then on; offsets do not add up
 */
public record ZoneAdjustment(Instant time, Duration offset) {
  /** Returns the pairs of a line, or none if it is malformed. */
  static List<ZoneAdjustment> read(String text) {
    List<String> words = Words.split(text);
    List<ZoneAdjustment> pairs = new ArrayList<>();
    for (int i = 0; i + 1 < words.size(); i += 2) {
      boolean back = words.get(i + 1).startsWith("-");
      Duration offset = Times.typed(words.get(i + 1).substring(back ? 1 : 0));
      if (offset != null && FieldType.NUMBER.accepts(words.get(i))) {
        pairs.add(
            new ZoneAdjustment(
                Times.instant(Long.parseLong(words.get(i))), back ? offset.negated() : offset));
      }
    }
    return 2 * pairs.size() == words.size() ? List.copyOf(pairs) : List.of();
  }

  static String line(List<ZoneAdjustment> pairs) {
    String text =
        pairs.stream()
            .map(pair -> Times.seconds(pair.time) + " " + Times.spell(pair.offset))
            .collect(Collectors.joining(" "));
    return Edits.line('z', text, pairs.equals(read(text)));
  }
}
