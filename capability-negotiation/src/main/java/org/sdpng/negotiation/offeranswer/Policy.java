package org.sdpng.negotiation.offeranswer;

import org.jspecify.annotations.Nullable;
import org.sdpng.negotiation.matching.Choice;
import org.sdpng.negotiation.streams.MediaStream;
import org.sdpng.vocabulary.MediaDirection;

/**
 * The choices that RFC 3264 leaves to an endpoint.
 *
 * @param single whether an answer keeps only one codec and its helpers
 * @param localOrder whether an answer lists formats in the local order instead of the offer's
 * @param hold whether the endpoint has the call on hold
 * @param strict whether a received answer is refused for any rule that it breaks
 * @param sessionId the session id of a call's first description, or null for the local
 *     description's
 */
public record Policy(
    boolean single, boolean localOrder, boolean hold, boolean strict, @Nullable String sessionId) {
  /** What an endpoint does unless it says otherwise. */
  public static final Policy STANDARD = new Policy(false, false, false, false, null);

  MediaDirection direction(MediaStream own, Choice choice) {
    return own.direction(choice).held(hold && own.hasDirection());
  }
}
