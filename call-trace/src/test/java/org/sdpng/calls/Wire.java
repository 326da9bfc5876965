package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Builds packets, a layer at a time. An end is written as {@code host:port}. Checksums are 0. */
final class Wire {
  static final int TCP = 6;
  static final int UDP = 17;
  static final int GRE = 47;
  static final int SCTP = 132;
  static final int SYN = 0x02;
  static final int ACK = 0x10;
  static final String MACS = "020000000002 020000000001";

  private Wire() {}

  /** Joins byte arrays and strings of hexadecimal digits. */
  static byte[] join(Object... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Object part : parts) {
      all.writeBytes(
          part instanceof String hex
              ? HexFormat.of().parseHex(hex.replace(" ", ""))
              : (byte[]) part);
    }
    return all.toByteArray();
  }

  static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] u16(int value) {
    return new byte[] {(byte) (value >> 8), (byte) value};
  }

  static byte[] u32(long value) {
    return ByteBuffer.allocate(4).putInt((int) value).array();
  }

  static String host(String end) {
    return end.substring(0, end.lastIndexOf(':')).replaceAll("[\\[\\]]", "");
  }

  static int port(String end) {
    return Integer.parseInt(end.substring(end.lastIndexOf(':') + 1));
  }

  static byte[] etherType(byte[] ip) {
    return u16(ip[0] >> 4 == 4 ? 0x0800 : 0x86DD);
  }

  static byte[] ethernet(byte[] ip) {
    return join(MACS, etherType(ip), ip);
  }

  static byte[] ip(String from, String to, int protocol, byte[] payload) {
    return ip(from, to, protocol, 0, 0, payload);
  }

  /** Cuts a payload into IP packets that carry a multiple of eight bytes each. */
  static List<byte[]> fragments(
      String from, String to, int identification, byte[] payload, int size) {
    List<byte[]> packets = new ArrayList<>();
    for (int at = 0; at < payload.length; at += size) {
      byte[] piece = Arrays.copyOfRange(payload, at, Math.min(payload.length, at + size));
      int more = at + size < payload.length ? 1 : 0;
      packets.add(
          from.startsWith("[")
              ? ip(from, to, 44, join("1100", u16(at | more), u32(identification), piece))
              : ip(from, to, UDP, identification, more << 13 | at / 8, piece));
    }
    return packets;
  }

  static byte[] udpHeader(String from, String to, byte[] payload) {
    return join(u16(port(from)), u16(port(to)), u16(8 + payload.length), "0000", payload);
  }

  static byte[] udp(String from, String to, byte[] payload) {
    return ip(from, to, UDP, udpHeader(from, to, payload));
  }

  static byte[] tcp(
      String from, String to, long sequence, long acknowledged, int flags, byte[] payload) {
    return ip(
        from,
        to,
        TCP,
        join(
            u16(port(from)),
            u16(port(to)),
            u32(sequence),
            u32(acknowledged),
            u16(0x5000 | flags),
            "ffff 0000 0000",
            payload));
  }

  /** One DATA chunk; its flags are 2 at the beginning of a message and 1 at the end. */
  static byte[] sctp(String from, String to, int sequence, int message, int flags, byte[] payload) {
    return ip(
        from,
        to,
        SCTP,
        join(
            u16(port(from)),
            u16(port(to)),
            u32(to.hashCode()),
            "00000000",
            u16(flags),
            u16(16 + payload.length),
            u32(sequence),
            "0000",
            u16(message),
            "00000000",
            payload,
            new byte[-payload.length & 3]));
  }

  static byte[] webSocket(int flags, boolean masked, byte[] payload) {
    byte[] key = masked ? new byte[] {1, 2, 3, 4} : new byte[0];
    byte[] content = payload.clone();
    for (int i = 0; masked && i < content.length; i++) {
      content[i] ^= key[i % 4];
    }
    int first = flags << 8 | (masked ? 0x80 : 0);
    return join(
        payload.length < 126
            ? u16(first | payload.length)
            : join(u16(first | 126), u16(payload.length)),
        key,
        content);
  }

  static byte[] rtp(int type, int sequence, int source) {
    return join(u16(0x8000 | type), u16(sequence), u32(sequence * 160L), u32(source), "ffffffff");
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return packed.toByteArray();
  }

  private static byte[] ip(
      String from, String to, int protocol, int identification, int place, byte[] payload) {
    return from.startsWith("[")
        ? join(
            "60000000",
            u16(payload.length),
            u16(protocol << 8 | 64),
            address(from),
            address(to),
            payload)
        : join(
            "4500",
            u16(20 + payload.length),
            u16(identification),
            u16(place),
            u16(64 << 8 | protocol),
            "0000",
            address(from),
            address(to),
            payload);
  }

  private static byte[] address(String end) {
    try {
      return InetAddress.getByName(host(end)).getAddress();
    } catch (IOException notALiteral) {
      throw new UncheckedIOException(notALiteral);
    }
  }
}
