package org.sdpng.sdp.syntax;

import org.jspecify.annotations.Nullable;
import org.sdpng.text.Words;

/**
 * The fields of a {@code c=} line, as they were stated.
 *
 * @param ttl the time to live, or -1 when it is not stated
 * @param count the number of addresses, or -1 when it is not stated
 */
public record ConnectionFields(String net, String type, String address, int ttl, int count) {
  /** Returns the fields, or null if the line is malformed. */
  public static @Nullable ConnectionFields read(WordReader words) {
    String net = words.next();
    String type = words.next();
    String address = words.next();
    if (address.isEmpty() || words.hasNext()) {
      return null;
    }
    int slash = address.indexOf('/');
    if (slash < 0) {
      return new ConnectionFields(net, type, address, -1, -1);
    }
    // IPv6 has no time to live, so there a lone suffix is the count.
    String[] parts = address.split("/", 4);
    int countAt = type.equals("IP6") ? 1 : 2;
    int ttl = countAt == 1 ? -1 : Words.number(parts[1], 255);
    int count = parts.length > countAt ? Words.number(parts[countAt], 65535) : -1;
    boolean wellFormed =
        slash > 0
            && parts.length <= countAt + 1
            && (countAt == 1 || ttl >= 0)
            && (parts.length <= countAt || count > 0);
    return wellFormed ? new ConnectionFields(net, type, parts[0], ttl, count) : null;
  }
}
