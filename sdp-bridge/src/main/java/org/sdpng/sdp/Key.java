package org.sdpng.sdp;

import java.util.Optional;

/**
 * A {@code k=} line, which is obsolete (RFC 8866 section 5.12). Immutable and thread-safe.
 *
 * @param method {@code clear}, {@code base64}, {@code uri} or {@code prompt}
 * @param value the key or its URI
 */
public record Key(String method, Optional<String> value) {
  static Key read(String text) {
    String[] parts = text.split(":", 2);
    return new Key(parts[0], parts.length > 1 ? Optional.of(parts[1]) : Optional.empty());
  }

  /** Leaves the key out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "Key[method=" + method + "]";
  }
}
