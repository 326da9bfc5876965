package org.sdpng.negotiation.offeranswer;

import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.explanation.Reason;
import org.sdpng.negotiation.streams.MediaStream;

/**
 * What becomes of one offered stream.
 *
 * @param offered the stream
 * @param match what the local component that serves it makes of it, or the one that came nearest;
 *     null if none was tried
 * @param refusal why the stream is not used, or null if it is
 * @param bundled whether it is accepted into its BUNDLE group
 * @param firstUse whether its local component serves no earlier stream
 */
record AnsweredSection(
    MediaStream offered,
    @Nullable StreamMatch match,
    @Nullable Reason refusal,
    boolean bundled,
    boolean firstUse) {
  static AnsweredSection refused(
      MediaStream offered, @Nullable StreamMatch nearest, Reason reason) {
    return new AnsweredSection(offered, nearest, reason, false, false);
  }

  /** Returns its match if it is accepted, else null. */
  @Nullable StreamMatch accepted() {
    return refusal == null ? match : null;
  }
}
