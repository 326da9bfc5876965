package org.sdpng.vocabulary;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The hash functions of certificate fingerprints (RFC 8122 section 5). */
public enum HashFunction {
  SHA_1(20),
  SHA_224(28),
  SHA_256(32),
  SHA_384(48),
  SHA_512(64),
  MD5(16),
  MD2(16);

  private final int bytes;

  HashFunction(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the function with a name, in any case, or null. */
  public static @Nullable HashFunction named(String name) {
    for (HashFunction function : values()) {
      if (function.toString().equalsIgnoreCase(name)) {
        return function;
      }
    }
    return null;
  }

  /** Returns the size of its result. */
  public int bytes() {
    return bytes;
  }

  /** Returns whether a fingerprint must not be made or checked with it. */
  public boolean isForbidden() {
    return this == MD5 || this == MD2;
  }

  /** Returns its name in SDP, such as {@code sha-256}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
