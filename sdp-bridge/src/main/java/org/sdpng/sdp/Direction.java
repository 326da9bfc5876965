package org.sdpng.sdp;

import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.MediaDirection;

/**
 * Which way media flows, for the party that wrote the description (RFC 8866 section 6.7). Immutable
 * and thread-safe.
 */
public enum Direction {
  /** It sends and receives. */
  SENDRECV,
  /** It only sends. */
  SENDONLY,
  /** It only receives. */
  RECVONLY,
  /** No media flows. */
  INACTIVE;

  static @Nullable Direction named(String attribute) {
    MediaDirection direction = MediaDirection.named(attribute);
    return direction == null ? null : valueOf(direction.name());
  }

  /** Returns the attribute's name, such as {@code sendonly}. */
  @Override
  public String toString() {
    return MediaDirection.valueOf(name()).attribute();
  }
}
