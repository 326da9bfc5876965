package org.sdpng.negotiation.matching;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.model.Value;

/** The processing rules of the four value types (draft section 3.2). */
final class Values {
  private Values() {}

  /** Returns what two values have in common, in the order of the first, or null if nothing. */
  static @Nullable Value intersect(Value first, Value second, boolean anyCase, Limits limits) {
    if (first instanceof Value.Token one && second instanceof Value.Token other) {
      return (anyCase ? one.text().equalsIgnoreCase(other.text()) : one.text().equals(other.text()))
          ? first
          : null;
    }
    if (isInterval(first)) {
      return isInterval(second) ? overlap(first, second) : within(second, first, limits);
    }
    if (isInterval(second)) {
      return within(first, second, limits);
    }
    if (first.tokens().isEmpty() && second.tokens().isEmpty()) {
      return first;
    }
    Set<String> others = new HashSet<>();
    for (String token : second.tokens()) {
      others.add(fold(token, anyCase));
    }
    List<String> common = new ArrayList<>();
    for (String token : first.tokens()) {
      if (others.remove(fold(token, anyCase))) {
        common.add(token);
      }
    }
    return common.isEmpty() ? null : Value.of(common);
  }

  static String fold(String token, boolean anyCase) {
    return anyCase ? token.toLowerCase(Locale.ROOT) : token;
  }

  static boolean isInterval(Value value) {
    return value instanceof Value.Numeric || value instanceof Value.Range;
  }

  static @Nullable BigDecimal low(Value interval) {
    return interval instanceof Value.Range range ? range.min() : ((Value.Numeric) interval).value();
  }

  static @Nullable BigDecimal high(Value interval) {
    return interval instanceof Value.Range range ? range.max() : ((Value.Numeric) interval).value();
  }

  /** Refuses a number that would take too many digits to write out. */
  static void checkDigits(Value value, Limits limits) {
    if (isInterval(value)) {
      checkDigits(low(value), limits);
      checkDigits(high(value), limits);
    }
  }

  /** Returns the digits in a token that is a decimal number, and 0 for any other. */
  static int digits(String token) {
    int digits = 0;
    boolean point = false;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c == '.' && !point) {
        point = true;
      } else if (i > 0 || (c != '-' && c != '+')) {
        return 0;
      }
    }
    return digits;
  }

  private static void checkDigits(@Nullable BigDecimal number, Limits limits) {
    if (number != null) {
      long whole = Math.max((long) number.precision() - number.scale(), 0);
      limits.check(Limit.NUMBER_DIGITS, whole + Math.max(number.scale(), 0));
    }
  }

  private static @Nullable Value overlap(Value first, Value second) {
    BigDecimal low = bound(low(first), low(second), 1);
    BigDecimal high = bound(high(first), high(second), -1);
    if (low == null || high == null || low.compareTo(high) < 0) {
      return new Value.Range(low, high);
    }
    if (low.compareTo(high) > 0) {
      return null;
    }
    // Two ranges give a range, however narrow, so that the result still fits its package's schema.
    return first instanceof Value.Range && second instanceof Value.Range
        ? new Value.Range(low, high)
        : new Value.Numeric(low);
  }

  private static @Nullable BigDecimal bound(
      @Nullable BigDecimal one, @Nullable BigDecimal other, int sign) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return sign * one.compareTo(other) >= 0 ? one : other;
  }

  private static @Nullable Value within(Value set, Value interval, Limits limits) {
    BigDecimal low = low(interval);
    BigDecimal high = high(interval);
    List<String> kept = new ArrayList<>();
    for (String token : set.tokens()) {
      int digits = digits(token);
      if (digits > 0) {
        limits.check(Limit.NUMBER_DIGITS, digits);
        BigDecimal number = new BigDecimal(token);
        if ((low == null || low.compareTo(number) <= 0)
            && (high == null || high.compareTo(number) >= 0)) {
          kept.add(token);
        }
      }
    }
    return kept.isEmpty() ? null : Value.of(kept);
  }
}
