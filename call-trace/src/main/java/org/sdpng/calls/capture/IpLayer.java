package org.sdpng.calls.capture;

import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.TransportAddress;
import org.sdpng.calls.rtp.RtpCounter;

/** IPv4 and IPv6. ICMP is not read, so a message that an error quotes is never taken for one. */
final class IpLayer {
  /** More tunnels than anyone nests. */
  static final int DEEPEST = 16;

  private static final int HOP_BY_HOP = 0;
  private static final int IPV4 = 4;
  private static final int TCP = 6;
  private static final int UDP = 17;
  private static final int IPV6 = 41;
  private static final int ROUTING = 43;
  private static final int FRAGMENT = 44;
  private static final int GRE = 47;
  private static final int ESP = 50;
  private static final int AUTHENTICATION = 51;
  private static final int DESTINATION_OPTIONS = 60;
  private static final int SCTP = 132;

  final LinkLayer link;

  private final Omissions omissions;
  private final IpFragments fragments;
  private final Tunnels tunnels;
  private final UdpLayer udp;
  private final TcpLayer tcp;
  private final SctpLayer sctp;

  IpLayer(Deliveries deliveries, RtpCounter counter) {
    omissions = deliveries.omissions;
    link = new LinkLayer(this, omissions);
    fragments = new IpFragments(this, deliveries);
    tunnels = new Tunnels(link, this);
    udp = new UdpLayer(tunnels, deliveries, counter);
    tcp = new TcpLayer(deliveries);
    sctp = new SctpLayer(deliveries);
  }

  void accept(Packet packet) {
    int version = packet.u8(0) >> 4;
    if (packet.depth++ >= DEEPEST) {
      return;
    }
    if (version == 4 && packet.length() >= 20) {
      four(packet);
    } else if (version == 6 && packet.length() >= 40) {
      six(packet);
    }
  }

  /** Gives up on whatever still waits for its other pieces. */
  void finish() {
    fragments.finish();
    tcp.finish();
    sctp.finish();
  }

  private void four(Packet packet) {
    int protocol = packet.u8(9);
    int place = packet.u16(6);
    packet.identification = packet.u16(4);
    packet.sourceHigh = 0;
    packet.destinationHigh = 0;
    packet.sourceLow = TransportAddress.FOUR | Integer.toUnsignedLong(packet.i32(12));
    packet.destinationLow = TransportAddress.FOUR | Integer.toUnsignedLong(packet.i32(16));
    trim(packet, packet.u16(2));
    packet.skip(Math.max(20, (packet.u8(0) & 0xF) * 4));
    if ((place & 0x3FFF) == 0) {
      payload(protocol, packet);
    } else {
      fragments.add(packet, protocol, (place & 0x1FFF) * 8, (place & 0x2000) != 0);
    }
  }

  private void six(Packet packet) {
    int next = packet.u8(6);
    int length = packet.u16(4);
    packet.identification = 0;
    packet.sourceHigh = packet.i64(8);
    packet.sourceLow = packet.i64(16);
    packet.destinationHigh = packet.i64(24);
    packet.destinationLow = packet.i64(32);
    packet.skip(40);
    trim(packet, length);
    payload(next, packet);
  }

  /** Cuts off padding. A length of 0 is left by a card that segments TCP itself. */
  private static void trim(Packet packet, int length) {
    if (length > 0) {
      packet.missing = Math.max(0, length - packet.length());
      packet.cut = packet.missing > 0;
      packet.end = packet.start + length - packet.missing;
    }
  }

  /** Reads what follows the fixed header. */
  void payload(int first, Packet packet) {
    int protocol = first;
    while (packet.length() > 0
        && (protocol == HOP_BY_HOP
            || protocol == ROUTING
            || protocol == DESTINATION_OPTIONS
            || protocol == AUTHENTICATION)) {
      int length = protocol == AUTHENTICATION ? (packet.u8(1) + 2) * 4 : (packet.u8(1) + 1) * 8;
      protocol = packet.u8(0);
      packet.skip(length);
    }
    switch (protocol) {
      case UDP -> udp.accept(packet);
      case TCP -> tcp.accept(packet);
      case SCTP -> sctp.accept(packet);
      case IPV4, IPV6 -> accept(packet);
      case GRE -> tunnels.gre(packet);
      case FRAGMENT -> fragment(packet);
      case ESP ->
          omissions.note(
              "encrypted-traffic",
              "IPsec hides what this packet holds; capture inside the tunnel, or read the program's"
                  + " log",
              packet.arrival().location());
      default -> {}
    }
  }

  private void fragment(Packet packet) {
    int protocol = packet.u8(0);
    int place = packet.u16(2);
    packet.identification = packet.i32(4);
    packet.skip(8);
    if (packet.depth++ < DEEPEST) {
      fragments.add(packet, protocol, place & 0xFFF8, (place & 1) != 0);
    }
  }
}
