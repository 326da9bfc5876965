package org.sdpng.vocabulary;

import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;

/** The fingerprints of certificates (RFC 8122 section 5). */
public final class Fingerprints {
  private Fingerprints() {}

  /** Returns why a {@code fingerprint} feature can match no certificate, or null. */
  public static @Nullable String problem(Feature fingerprint) {
    String problem = Vocabulary.row("fingerprint").problem(fingerprint);
    HashFunction hash = HashFunction.named(fingerprint.attributes().getOrDefault("hash", ""));
    int bytes = (fingerprint.value().text().length() + 1) / 3;
    return problem != null || hash == null || bytes == hash.bytes()
        ? problem
        : "it has " + bytes + " bytes, and " + hash + " gives " + hash.bytes();
  }
}
