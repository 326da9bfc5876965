package org.sdpng.calls.model;

import java.util.List;

/**
 * One Call-ID that holds a description, one peer connection, or one run of bare descriptions.
 * Immutable and thread-safe.
 *
 * @param id the Call-ID, or else a name that no other call of the input has
 * @param verdict how it came out
 * @param caller the party that began it, such as {@code alice@example.com}
 * @param callee the other party
 * @param messages its messages in order; at least one
 * @param exchanges its exchanges in order
 * @param findings errors first, then warnings, then notes
 */
public record Call(
    String id,
    CallVerdict verdict,
    String caller,
    String callee,
    List<TracedMessage> messages,
    List<OfferAnswer> exchanges,
    List<Finding> findings) {
  /** Copies the lists. */
  public Call {
    messages = List.copyOf(messages);
    exchanges = List.copyOf(exchanges);
    findings = List.copyOf(findings);
  }
}
