package org.sdpng.negotiation.format;

import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/** Parameters that are small whole numbers, of which a higher one includes the lower. */
final class Levels {
  private Levels() {}

  /** Returns the lower of two levels, or null if either is no number. */
  static @Nullable String lower(String first, String second) {
    int one = Words.number(first, Integer.MAX_VALUE);
    int other = Words.number(second, Integer.MAX_VALUE);
    return one < 0 || other < 0 ? null : Integer.toString(Math.min(one, other));
  }

  /** Returns the lower of two bounds, where what is no number is no bound, written as "". */
  static String tighter(String first, String second) {
    int one = Words.number(first, Integer.MAX_VALUE);
    int other = Words.number(second, Integer.MAX_VALUE);
    int bound = one < 0 || other < 0 ? Math.max(one, other) : Math.min(one, other);
    return bound < 0 ? "" : Integer.toString(bound);
  }

  /** Returns whether both are numbers, and the level is not above the ceiling. */
  static boolean within(String level, String ceiling) {
    int number = Words.number(level, Integer.MAX_VALUE);
    return number >= 0 && number <= Words.number(ceiling, Integer.MAX_VALUE);
  }
}
