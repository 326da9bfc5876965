package org.sdpng.sdp;

import java.util.List;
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
  /** Returns this origin with its version one higher, as each change to a description asks. */
  public Origin next() {
    char[] digits = sessionVersion.toCharArray();
    int at = digits.length - 1;
    while (at >= 0 && digits[at] == '9') {
      digits[at--] = '0';
    }
    if (at >= 0) {
      digits[at]++;
    }
    return new Origin(
        username,
        sessionId,
        (at < 0 ? "1" : "") + new String(digits),
        networkType,
        addressType,
        address);
  }

  String line() {
    return Edits.words(
        'o',
        List.of(username, sessionId, sessionVersion, networkType, addressType, address),
        Words.isDigits(sessionId) && Words.isDigits(sessionVersion));
  }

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
