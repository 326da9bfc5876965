package org.sdpng.negotiation.matching;

/** Why two alternatives meet, which settles how protocols and format parameters compare. */
public enum Purpose {
  /** Equal parties look for what they share. */
  COLLAPSE,
  /** The first is offered, and the second is local. */
  ANSWER,
  /** The first was offered, and the second came back in the answer. */
  CHECK,
  /** As a check, but whatever lets media flow is allowed. */
  TOLERATE,
  /** The first is sent as it is, and the second must play it. */
  PLAY
}
