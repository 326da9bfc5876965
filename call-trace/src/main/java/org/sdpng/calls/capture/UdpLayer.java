package org.sdpng.calls.capture;

import org.sdpng.calls.message.Route;
import org.sdpng.calls.rtp.RtpCounter;

/** Tells by content whether a datagram is RTP or a message. */
final class UdpLayer {
  private final Tunnels tunnels;
  private final Deliveries deliveries;
  private final RtpCounter counter;

  UdpLayer(Tunnels tunnels, Deliveries deliveries, RtpCounter counter) {
    this.tunnels = tunnels;
    this.deliveries = deliveries;
    this.counter = counter;
  }

  void accept(Packet packet) {
    int sourcePort = packet.u16(0);
    int port = packet.u16(2);
    int length = packet.u16(4);
    if (length >= 8 && length < packet.length()) {
      packet.end = packet.start + length;
    }
    packet.skip(8);
    if (tunnels.overUdp(sourcePort, port, packet)) {
      return;
    }
    int type = packet.u8(1) & 0x7F;
    if (packet.u8(0) >> 6 == 2 && packet.length() >= 12) {
      // RFC 5761 section 4: these numbers are the packet types of RTCP.
      if (type < 64 || type > 95) {
        long identity =
            (long) (packet.identification & 0x7FFF) << 48
                | (long) packet.u16(2) << 32
                | Integer.toUnsignedLong(packet.i32(4));
        counter.count(
            packet.source(sourcePort),
            packet.destination(port),
            packet.i32(8),
            type,
            identity,
            packet.frame,
            packet.time);
      }
    } else if (packet.cut && packet.length() < 12) {
      deliveries.snapped(packet.arrival());
    } else {
      deliveries.datagram(packet, new Route(packet.source(sourcePort), packet.destination(port)));
    }
  }
}
