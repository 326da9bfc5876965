package org.sdpng;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value for each {@link Limit}. Past a limit the work is refused with a {@link LimitException};
 * nothing is cut short. Immutable and thread-safe.
 */
public final class Limits {
  private static final Limits STANDARD = new Limits(standardValues());

  private final int[] values;

  private Limits(int[] values) {
    this.values = values;
  }

  /** Returns the default limits. */
  public static Limits standard() {
    return STANDARD;
  }

  /** Returns the value of one limit. */
  public int get(Limit limit) {
    return values[limit.ordinal()];
  }

  /**
   * Returns these limits with one changed.
   *
   * @throws IllegalArgumentException if the value is not positive
   */
  public Limits with(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("the limit " + limit.key() + " must be at least 1");
    }
    int[] changed = values.clone();
    changed[limit.ordinal()] = value;
    return new Limits(changed);
  }

  /**
   * Refuses an amount that is over a limit.
   *
   * @throws LimitException if the amount is over the limit
   */
  public void check(Limit limit, long amount) {
    if (amount > get(limit)) {
      throw new LimitException(limit, get(limit), 0, 0);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits limits && Arrays.equals(values, limits.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Stream.of(Limit.values())
        .map(limit -> limit.key() + "=" + get(limit))
        .collect(Collectors.joining(" "));
  }

  private static int[] standardValues() {
    int[] values = new int[Limit.values().length];
    for (Limit limit : Limit.values()) {
      values[limit.ordinal()] = limit.standard;
    }
    return values;
  }
}
