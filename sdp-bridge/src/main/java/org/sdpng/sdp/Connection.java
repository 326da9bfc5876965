package org.sdpng.sdp;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.sdp.syntax.WordReader;

/**
 * A {@code c=} line (RFC 8866 section 5.7). Immutable and thread-safe.
 *
 * @param networkType usually {@code IN}
 * @param addressType usually {@code IP4} or {@code IP6}
 * @param address an address or a name, which is never looked up
 * @param ttl the time to live of an IPv4 multicast address
 * @param count the number of consecutive addresses; 1 unless stated
 */
public record Connection(
    String networkType, String addressType, String address, OptionalInt ttl, int count) {
  static @Nullable Connection read(WordReader words) {
    ConnectionFields fields = ConnectionFields.read(words);
    if (fields == null) {
      return null;
    }
    OptionalInt ttl = fields.ttl() < 0 ? OptionalInt.empty() : OptionalInt.of(fields.ttl());
    return new Connection(
        fields.net(), fields.type(), fields.address(), ttl, Math.max(1, fields.count()));
  }
}
