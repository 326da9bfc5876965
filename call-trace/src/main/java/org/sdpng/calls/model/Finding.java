package org.sdpng.calls.model;

import org.sdpng.Severity;
import org.sdpng.text.Printable;

/**
 * One thing found in a call. Immutable and thread-safe.
 *
 * @param severity an error if it keeps the call from working
 * @param code a stable name for the kind of finding, such as {@code one-way-media}
 * @param message what happened; control characters are spelt as escapes
 * @param advice what to try; empty if there is nothing to do
 * @param location the frame or line that shows it
 * @param subject the message that it concerns
 */
public record Finding(
    Severity severity,
    String code,
    String message,
    String advice,
    Location location,
    TracedMessage subject) {
  /** Makes the texts safe to print on a terminal. */
  public Finding {
    message = Printable.of(message);
    advice = Printable.of(advice);
  }
}
