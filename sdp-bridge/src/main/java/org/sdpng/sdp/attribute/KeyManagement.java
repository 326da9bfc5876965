package org.sdpng.sdp.attribute;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * {@code a=key-mgmt} (RFC 4567). Immutable and thread-safe.
 *
 * @param protocol such as {@code mikey}
 * @param data the protocol's message, in base 64
 */
public record KeyManagement(String protocol, String data) {
  static @Nullable KeyManagement read(List<String> fields) {
    List<String> words = Words.split(fields.get(0));
    return words.size() == 2 ? new KeyManagement(words.get(0), words.get(1)) : null;
  }

  List<String> fields() {
    return List.of(protocol + " " + data);
  }

  /** Leaves the message out, so that it stays out of logs. */
  @Override
  public String toString() {
    return "KeyManagement[protocol=" + protocol + "]";
  }
}
