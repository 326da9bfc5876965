package org.sdpng.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sdpng.model.Feature;

/** The fingerprints of certificates (RFC 8122 section 5). */
public final class Fingerprints {
  private static final Map<String, Integer> BYTES =
      Map.of(
          "sha-1", 20, "sha-224", 28, "sha-256", 32, "sha-384", 48, "sha-512", 64, "md5", 16, "md2",
          16);

  private Fingerprints() {}

  /** Returns why a {@code fingerprint} feature can match no certificate, or null. */
  public static @Nullable String problem(Feature fingerprint) {
    String problem = Vocabulary.row("fingerprint").problem(fingerprint);
    String hash = fingerprint.attributes().getOrDefault("hash", "").toLowerCase(Locale.ROOT);
    int bytes = (fingerprint.value().text().length() + 1) / 3;
    int wanted = BYTES.getOrDefault(hash, bytes);
    return problem != null || bytes == wanted
        ? problem
        : "it has " + bytes + " bytes, and " + hash + " gives " + wanted;
  }
}
