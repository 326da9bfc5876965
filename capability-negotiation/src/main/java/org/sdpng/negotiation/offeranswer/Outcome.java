package org.sdpng.negotiation.offeranswer;

import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.MediaStream;

/**
 * What becomes of one offered stream.
 *
 * @param offered the stream
 * @param attempt the local component that serves it, or that came nearest; null if none was tried
 * @param refusal why the stream is not used, or null if it is
 * @param bundled whether it is accepted into its BUNDLE group
 * @param firstUse whether its local component serves no earlier stream
 */
record Outcome(
    MediaStream offered,
    @Nullable Attempt attempt,
    @Nullable Reason refusal,
    boolean bundled,
    boolean firstUse) {
  static Outcome refused(MediaStream offered, @Nullable Attempt nearest, Reason reason) {
    return new Outcome(offered, nearest, reason, false, false);
  }
}
