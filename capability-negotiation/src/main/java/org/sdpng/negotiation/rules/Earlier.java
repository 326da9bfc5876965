package org.sdpng.negotiation.rules;

import org.jspecify.annotations.Nullable;
import org.sdpng.view.Transport;

/**
 * Both ends of a stream in the last exchange that was completed.
 *
 * @param ours our end, or null if the stream is new
 * @param theirs the other end, or null if that is not known
 */
public record Earlier(@Nullable Transport ours, @Nullable Transport theirs) {
  /** For a stream that is new. */
  public static final Earlier NONE = new Earlier(null, null);
}
