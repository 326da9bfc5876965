package org.sdpng.report;

import java.util.List;
import org.sdpng.text.Printable;

/**
 * One difference in meaning. Immutable and thread-safe.
 *
 * @param place {@code session}, a stream such as {@code stream 1}, a format such as {@code stream 1
 *     format 96}, or a potential configuration such as {@code stream 1 configuration 2}
 * @param subject what differs there, such as {@code direction}
 * @param first the values that only the first description has; keys are hidden
 * @param second the values that only the second has
 */
public record Difference(String place, String subject, List<String> first, List<String> second) {
  /** Copies the lists. */
  public Difference {
    first = List.copyOf(first);
    second = List.copyOf(second);
  }

  /** Returns {@code place: subject: first -> second}, with control characters spelt as escapes. */
  @Override
  public String toString() {
    return Printable.of(place + ": " + subject + ": " + spell(first) + " -> " + spell(second));
  }

  private static String spell(List<String> values) {
    return values.isEmpty() ? "(none)" : String.join(", ", values);
  }
}
