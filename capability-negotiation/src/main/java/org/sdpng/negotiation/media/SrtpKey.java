package org.sdpng.negotiation.media;

import java.util.HexFormat;
import java.util.List;
import org.sdpng.vocabulary.CryptoLine;

/**
 * The SDES key of one direction (RFC 4568). Immutable and thread-safe.
 *
 * @param suite such as {@code AES_CM_128_HMAC_SHA1_80}
 * @param keyParameters the keys as they were written: {@code inline:}, base64, and any lifetime and
 *     MKI
 * @param sessionParameters such as {@code UNENCRYPTED_SRTCP}
 */
public record SrtpKey(String suite, String keyParameters, List<String> sessionParameters) {
  /** Copies the list. */
  public SrtpKey {
    sessionParameters = List.copyOf(sessionParameters);
  }

  /**
   * Returns the first master key followed by its salt, as SRTP libraries take them; nothing if it
   * cannot be decoded.
   */
  public byte[] keyAndSalt() {
    List<String> keys = new CryptoLine("", suite, keyParameters, sessionParameters).masterKeys();
    return keys.isEmpty() ? new byte[0] : HexFormat.of().parseHex(keys.get(0));
  }

  /** Leaves the key out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "SrtpKey[suite=" + suite + "]";
  }
}
