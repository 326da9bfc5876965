package org.sdpng.sdp;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.FieldType;

/** SDP's times: seconds since 1900, which do not wrap in 2036, and lengths with a unit. */
final class Times {
  private static final long FROM_1900_TO_1970 = 2_208_988_800L;
  private static final String UNITS = "dhms";
  private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};

  /** Keeps every sum of a few times within a long. */
  private static final long LONGEST = 1_000_000_000_000_000_000L;

  private Times() {}

  /** Returns the instant, or the nearest that Java has. */
  static Instant instant(long seconds) {
    return Instant.ofEpochSecond(
        Math.max(
            Instant.MIN.getEpochSecond(),
            Math.min(Instant.MAX.getEpochSecond(), seconds - FROM_1900_TO_1970)));
  }

  static long seconds(Instant instant) {
    return instant.getEpochSecond() + FROM_1900_TO_1970;
  }

  /** Reads a length such as {@code 90} or {@code 7d}, or returns null. */
  static @Nullable Duration typed(String word) {
    int unit = word.isEmpty() ? -1 : UNITS.indexOf(word.charAt(word.length() - 1));
    String digits = unit < 0 ? word : word.substring(0, word.length() - 1);
    long factor = unit < 0 ? 1 : UNIT_SECONDS[unit];
    return FieldType.NUMBER.accepts(digits) && Long.parseLong(digits) <= LONGEST / factor
        ? Duration.ofSeconds(Long.parseLong(digits) * factor)
        : null;
  }

  static String spell(Duration length) {
    long seconds = length.getSeconds();
    for (int unit = 0; seconds != 0 && UNIT_SECONDS[unit] > 1; unit++) {
      if (seconds % UNIT_SECONDS[unit] == 0) {
        return seconds / UNIT_SECONDS[unit] + UNITS.substring(unit, unit + 1);
      }
    }
    return Long.toString(seconds);
  }
}
