package org.sdpng.negotiation;

import org.sdpng.model.Description;

/** An offer, and the call once it is sent. Immutable and thread-safe. */
public final class Offer {
  private final Description description;
  private final Negotiator negotiator;

  Offer(Description description, Negotiator negotiator) {
    this.description = description;
    this.negotiator = negotiator;
  }

  /** Returns the offer to send. */
  public Description description() {
    return description;
  }

  /** Returns the call as it stands once the offer is sent, waiting for the answer. */
  public Negotiator negotiator() {
    return negotiator;
  }
}
