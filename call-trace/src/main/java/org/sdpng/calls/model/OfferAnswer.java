package org.sdpng.calls.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One exchange: an offer, and its answer if it got one. Each fork has its own, and so has each side
 * of a relay that rewrites descriptions. Immutable and thread-safe.
 *
 * @param offerer the name of the party that offered
 * @param answerer the name of the party that was to answer
 * @param offer the offer
 * @param answer the answer, or null if there was none
 * @param offeredIn the message that carried the offer
 * @param reply the message that answered the offer or turned it down, or null
 * @param guessed whether only their origins and order say that the two belong together
 * @param changes what it changed since the exchange before it, in words
 * @param streams the streams that both have; none without an answer, or if it could not be checked
 * @param faults what checking the answer against the offer found; one with the code {@code
 *     not-checked} says that the answer is not known to be valid
 */
public record OfferAnswer(
    String offerer,
    String answerer,
    TracedDescription offer,
    @Nullable TracedDescription answer,
    TracedMessage offeredIn,
    @Nullable TracedMessage reply,
    boolean guessed,
    List<String> changes,
    List<StreamTraffic> streams,
    List<Finding> faults) {
  /** Copies the lists. */
  public OfferAnswer {
    changes = List.copyOf(changes);
    streams = List.copyOf(streams);
    faults = List.copyOf(faults);
  }
}
