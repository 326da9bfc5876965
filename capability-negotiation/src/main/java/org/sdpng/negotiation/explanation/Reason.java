package org.sdpng.negotiation.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a format or a component was refused. Immutable and thread-safe.
 *
 * @param code a stable name for the kind of reason, such as {@code no-common-value}
 * @param message the reason in words
 * @param feature the feature or parameter that decided, or null when none did
 * @param values what the parties concerned have for it
 */
public record Reason(
    String code, String message, @Nullable String feature, List<PartyValue> values) {
  /** Copies the values. */
  public Reason {
    values = List.copyOf(values);
  }

  /** Returns a reason that no single feature decided. */
  public static Reason of(String code, String message) {
    return new Reason(code, message, null, List.of());
  }

  /**
   * One party's value of the deciding feature.
   *
   * @param party the party's name
   * @param value its value as text, or null if it does not state the feature
   */
  public record PartyValue(String party, @Nullable String value) {}
}
