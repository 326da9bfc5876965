package org.sdpng.calls.capture;

import org.sdpng.calls.message.Omissions;

/**
 * Takes off what stands before IP: Ethernet, VLAN tags, PPPoE, MPLS, and the headers of capturing
 * systems.
 */
final class LinkLayer {
  private static final int NULL = 0;
  private static final int ETHERNET = 1;
  private static final int PPP = 9;
  private static final int OLD_RAW = 12;
  private static final int OPENBSD_RAW = 14;
  private static final int PPP_HDLC = 50;
  private static final int PPPOE = 51;
  private static final int RAW = 101;
  private static final int LOOP = 108;
  private static final int LINUX_COOKED = 113;
  private static final int RAW_IPV4 = 228;
  private static final int RAW_IPV6 = 229;
  private static final int LINUX_COOKED_2 = 276;

  private static final int TYPE_IPV4 = 0x0800;
  private static final int TYPE_IPV6 = 0x86DD;
  private static final int TYPE_ETHERNET = 0x6558;
  private static final int TYPE_PPP = 0x880B;
  private static final int TYPE_MPLS = 0x8847;
  private static final int TYPE_PPPOE = 0x8864;

  private final IpLayer network;
  private final Omissions omissions;

  LinkLayer(IpLayer network, Omissions omissions) {
    this.network = network;
    this.omissions = omissions;
  }

  void accept(int linkType, Packet packet) {
    switch (linkType) {
      case ETHERNET -> ethernet(packet);
      case LINUX_COOKED -> after(16, packet.u16(14), packet);
      case LINUX_COOKED_2 -> after(20, packet.u16(0), packet);
      // The address family is in the byte order and numbering of the capturing system; IP tells its
      // own version.
      case NULL, LOOP -> after(4, TYPE_IPV4, packet);
      case RAW, OLD_RAW, OPENBSD_RAW, RAW_IPV4, RAW_IPV6 -> network.accept(packet);
      case PPP, PPP_HDLC -> ppp(packet);
      case PPPOE -> after(0, TYPE_PPPOE, packet);
      default ->
          omissions.warning(
              "unknown-link-type",
              "frames of link type "
                  + linkType
                  + " are not read; capture on an Ethernet, loopback or 'any' interface",
              packet.arrival().location());
    }
  }

  void ethernet(Packet packet) {
    after(14, packet.u16(12), packet);
  }

  /** Reads what follows a header of some length, by its EtherType. */
  void after(int header, int etherType, Packet packet) {
    packet.skip(header);
    int type = etherType;
    while (type == 0x8100 || type == 0x88A8 || type == 0x9100) {
      type = packet.u16(2);
      packet.skip(4);
    }
    if (type == TYPE_IPV4 || type == TYPE_IPV6) {
      network.accept(packet);
    } else if (type == TYPE_ETHERNET && packet.depth++ < IpLayer.DEEPEST) {
      ethernet(packet);
    } else if (type == TYPE_PPPOE || type == TYPE_PPP) {
      packet.skip(type == TYPE_PPPOE ? 6 : 0);
      ppp(packet);
    } else if (type == TYPE_MPLS) {
      while (packet.length() > 4 && (packet.u8(2) & 1) == 0) {
        packet.skip(4);
      }
      packet.skip(4);
      network.accept(packet);
    }
  }

  private void ppp(Packet packet) {
    packet.skip(packet.u16(0) == 0xFF03 ? 2 : 0);
    // RFC 1661 section 6.5: the protocol field may be compressed to its second byte.
    packet.skip(packet.u8(0) == 0 ? 1 : 0);
    if (packet.u8(0) == 0x21 || packet.u8(0) == 0x57) {
      packet.skip(1);
      network.accept(packet);
    }
  }
}
