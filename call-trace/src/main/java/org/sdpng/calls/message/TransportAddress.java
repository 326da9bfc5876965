package org.sdpng.calls.message;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sdpng.vocabulary.IpAddress;

/**
 * An IP address and a port. IPv4 is held as an IPv4-mapped IPv6 address (RFC 4291 section 2.5.5.2).
 *
 * @param port the port, or 0 if it is not known
 */
public record TransportAddress(long high, long low, int port) {
  /** The bits that mark the low half of an IPv4 address. */
  public static final long FOUR = 0xFFFFL << 32;

  /** Returns the address that a literal spells, with or without brackets; null for a name. */
  public static @Nullable TransportAddress of(String literal, int port) {
    boolean bracketed = literal.startsWith("[") && literal.endsWith("]");
    IpAddress address =
        IpAddress.read(bracketed ? literal.substring(1, literal.length() - 1) : literal);
    if (address == null) {
      return null;
    }
    long low = address.number().longValue();
    return new TransportAddress(
        address.number().shiftRight(64).longValue(), address.six() ? low : low | FOUR, port);
  }

  public TransportAddress withoutPort() {
    return new TransportAddress(high, low, 0);
  }

  /** Returns whether the Internet does not route to it: private, shared, link-local or loopback. */
  public boolean isPrivate() {
    if (!isFour()) {
      return high >>> 57 == 0x7E || high >>> 54 == 0x3FA || (high == 0 && low == 1);
    }
    int bits = (int) low;
    return bits >>> 24 == 10
        || bits >>> 24 == 127
        || bits >>> 20 == 0xAC1
        || bits >>> 16 == 0xC0A8
        || bits >>> 16 == 0xA9FE
        || bits >>> 22 == 0x191;
  }

  public String host() {
    if (isFour()) {
      return (low >> 24 & 0xFF)
          + "."
          + (low >> 16 & 0xFF)
          + "."
          + (low >> 8 & 0xFF)
          + "."
          + (low & 0xFF);
    }
    byte[] bytes = ByteBuffer.allocate(16).putLong(high).putLong(low).array();
    return new IpAddress(new BigInteger(1, bytes), true).plus(0);
  }

  private boolean isFour() {
    return high == 0 && low >>> 32 == 0xFFFF;
  }

  // Written out, because these two run for each packet and a record's own are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TransportAddress address
        && low == address.low
        && port == address.port
        && high == address.high;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((high * 31 + low) * 65_599 + port) * 0x9E3779B97F4A7C15L);
  }

  @Override
  public String toString() {
    return port == 0 ? host() : (isFour() ? host() : "[" + host() + "]") + ":" + port;
  }
}
