package org.sdpng.calls.model;

import java.util.Locale;

/** How the media negotiation of a call came out. Immutable and thread-safe. */
public enum CallVerdict {
  /** An exchange was completed, and some finding is an error. */
  BROKEN,
  /** No exchange was completed, because the media or every stream was turned down. */
  REFUSED,
  /** No exchange was completed, for another reason: busy, cancelled, or the input ends. */
  UNANSWERED,
  /** An exchange was completed, and no finding is an error. */
  AGREED,
  /** There is no offer, as in RTSP or a reply to OPTIONS. */
  DESCRIBED;

  /** Returns whether the call is broken or refused. */
  public boolean isFailure() {
    return this == BROKEN || this == REFUSED;
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
