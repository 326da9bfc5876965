package org.sdpng.calls.capture;

/**
 * GRE (RFC 2890) with ERSPAN, and the tunnels over UDP: VXLAN (RFC 7348), Geneve (RFC 8926) and
 * GTP-U.
 */
final class Tunnels {
  private static final int ERSPAN = 0x88BE;
  private static final int ERSPAN_3 = 0x22EB;
  private static final int GTP_PORT = 2152;
  private static final int VXLAN_PORT = 4789;
  private static final int LINUX_VXLAN_PORT = 8472;
  private static final int GENEVE_PORT = 6081;

  private final LinkLayer link;
  private final IpLayer network;

  Tunnels(LinkLayer link, IpLayer network) {
    this.link = link;
    this.network = network;
  }

  void gre(Packet packet) {
    int flags = packet.u16(0);
    int type = packet.u16(2);
    // A checksum, a key, a sequence number and PPTP's acknowledgement each take four bytes.
    packet.skip(4 + 4 * Integer.bitCount(flags & 0xB080));
    if (type == ERSPAN) {
      // Type I has no sequence number, and no header of its own.
      packet.skip((flags & 0x1000) == 0 ? 0 : 8);
      link.ethernet(packet);
    } else if (type == ERSPAN_3) {
      packet.skip((packet.u8(11) & 1) == 0 ? 12 : 20);
      link.ethernet(packet);
    } else {
      link.after(0, type, packet);
    }
  }

  /**
   * Reads a UDP payload if its port and its header are those of a tunnel, and returns whether they
   * are.
   */
  boolean overUdp(int sourcePort, int port, Packet packet) {
    int first = packet.u8(0);
    if ((port == VXLAN_PORT || port == LINUX_VXLAN_PORT)
        && (first & 0x7F) == 0x08
        && packet.u8(7) == 0) {
      packet.skip(8);
      link.ethernet(packet);
    } else if (port == GENEVE_PORT && first >> 6 == 0 && packet.u8(7) == 0) {
      link.after(8 + 4 * first, packet.u16(2), packet);
    } else if ((port == GTP_PORT || sourcePort == GTP_PORT)
        && first >> 4 == 3
        && packet.u8(1) == 0xFF) {
      gtp(first, packet);
    } else {
      return false;
    }
    return true;
  }

  private void gtp(int flags, Packet packet) {
    boolean extended = (flags & 4) != 0 && packet.u8(11) != 0;
    packet.skip((flags & 7) == 0 ? 8 : 12);
    while (extended && packet.u8(0) > 0) {
      int length = packet.u8(0) * 4;
      extended = packet.u8(length - 1) != 0;
      packet.skip(length);
    }
    network.accept(packet);
  }
}
