package org.sdpng.sdp;

import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.text.Words;

/**
 * The {@code o=} line (RFC 8866 section 5.2). Immutable and thread-safe.
 *
 * @param username the originator's login, or {@code -}
 * @param sessionId digits, of any length
 * @param sessionVersion digits, of any length
 * @param networkType usually {@code IN}
 * @param addressType usually {@code IP4} or {@code IP6}
 * @param address an address or a name, which is never looked up
 */
public record Origin(
    String username,
    String sessionId,
    String sessionVersion,
    String networkType,
    String addressType,
    String address) {
  static @Nullable Origin read(WordReader words) {
    Origin origin =
        new Origin(
            words.next(), words.next(), words.next(), words.next(), words.next(), words.next());
    boolean complete = !origin.address.isEmpty() && !words.hasNext();
    return complete && Words.isDigits(origin.sessionId) && Words.isDigits(origin.sessionVersion)
        ? origin
        : null;
  }
}
