package org.sdpng.sdp;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sdpng.sdp.syntax.ConnectionFields;
import org.sdpng.sdp.syntax.WordReader;
import org.sdpng.vocabulary.IpAddress;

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
  /** Returns an Internet connection to one address: IP6 if it has a colon, else IP4. */
  public static Connection of(String address) {
    return new Connection(
        "IN", address.contains(":") ? "IP6" : "IP4", address, OptionalInt.empty(), 1);
  }

  /** Returns whether the address is a multicast group. A name never counts as one. */
  public boolean isMulticast() {
    return IpAddress.isMulticast(address);
  }

  /**
   * Returns the address, and those that follow it when there is a count; IPv6 in its shortest form.
   */
  public Stream<String> addresses() {
    IpAddress first = IpAddress.read(address);
    return first == null ? Stream.of(address) : IntStream.range(0, count).mapToObj(first::plus);
  }

  String line() {
    // A lone suffix is the count in IPv6, and the time to live anywhere else.
    boolean suffixes = addressType.equals("IP6") ? ttl.isEmpty() : ttl.isPresent() || count == 1;
    boolean inRange = ttl.orElse(0) >= 0 && ttl.orElse(0) <= 255 && count >= 1 && count <= 65535;
    String field =
        address + (ttl.isPresent() ? "/" + ttl.getAsInt() : "") + (count > 1 ? "/" + count : "");
    return Edits.words(
        'c',
        List.of(networkType, addressType, field),
        suffixes && inRange && !address.isEmpty() && !address.contains("/"));
  }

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
