package org.sdpng.sdp.attribute;

import java.util.Optional;

/**
 * {@code a=crypto} (RFC 4568). Immutable and thread-safe.
 *
 * @param tag the number by which an answer names this line
 * @param suite such as {@code AES_CM_128_HMAC_SHA1_80}
 * @param key the key parameters, such as {@code inline:...}
 * @param parameters the session parameters
 */
public record Crypto(long tag, String suite, String key, Optional<String> parameters) {
  /** Leaves the key out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "Crypto[tag=" + tag + ", suite=" + suite + "]";
  }
}
