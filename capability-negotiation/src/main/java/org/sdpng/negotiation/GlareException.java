package org.sdpng.negotiation;

import org.sdpng.SdpngException;

/**
 * An offer arrived while our own was still out (RFC 3264 section 4). Either turn it down, as SIP
 * does with 491, or {@link Negotiator#rollback() roll back} and answer it. Safe to share between
 * threads.
 */
public final class GlareException extends SdpngException {
  private static final long serialVersionUID = 1L;

  GlareException() {
    super(
        "glare",
        "an offer arrived while our own waits for its answer; turn it down, or roll ours back first");
  }
}
