package org.sdpng.calls.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The pcapng format: sections of blocks, each section with its own byte order and interfaces. */
final class PcapngFile {
  static final int SECTION = 0x0A0D0D0A;

  private static final int INTERFACE = 1;
  private static final int OLD_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int ENHANCED_PACKET = 6;
  private static final int TIME_RESOLUTION = 9;
  private static final int TIME_OFFSET = 14;
  private static final int MOST_INTERFACES = 1 << 16;

  /** Journal entries and custom blocks hold no packet, but Wireshark gives each a frame number. */
  private static final Set<Long> NUMBERED = Set.of(9L, 0xBADL, 0x40000BADL);

  private record Interface(int linkType, double nanosInTick, long offsetSeconds) {
    long time(long ticks) {
      long nanos =
          nanosInTick >= 1 && nanosInTick == Math.rint(nanosInTick)
              ? ticks * (long) nanosInTick
              : (long) (ticks * nanosInTick);
      return nanos + offsetSeconds * 1_000_000_000;
    }
  }

  private final CaptureInput in;
  private final Packet packet;
  private final LinkLayer link;
  private final List<Interface> interfaces = new ArrayList<>();

  PcapngFile(CaptureInput in, Packet packet, LinkLayer link) {
    this.in = in;
    this.packet = packet;
    this.link = link;
  }

  void read() throws IOException, CaptureInput.Damage {
    while (in.hasMore()) {
      in.require(12);
      if (in.u32(0) == SECTION) {
        in.orderBy(8, 0x1A);
        interfaces.clear();
      }
      long type = in.u32(0);
      long claimed = in.u32(4);
      if (claimed < 12 || claimed > CaptureInput.LONGEST_RECORD) {
        throw new CaptureInput.Damage("a block claims " + claimed + " bytes");
      }
      int length = ((int) claimed + 3) & ~3;
      in.require(length);
      if (type == INTERFACE && length >= 20 && interfaces.size() < MOST_INTERFACES) {
        interfaces.add(readInterface(length));
      } else if ((type == ENHANCED_PACKET || type == OLD_PACKET) && length >= 32) {
        Interface source = numbered(type == OLD_PACKET ? in.u16(8) : in.u32(8));
        in.frame(
            packet,
            28,
            (int) Math.min(in.u32(20), length - 32),
            source.time(in.u32(12) << 32 | in.u32(16)));
        link.accept(source.linkType(), packet);
      } else if (type == SIMPLE_PACKET && length >= 16) {
        in.frame(packet, 12, (int) Math.min(in.u32(8), length - 16), 0);
        link.accept(numbered(0).linkType(), packet);
      } else if (NUMBERED.contains(type)) {
        packet.frame++;
      }
      in.skip(length);
    }
  }

  private Interface numbered(long number) throws CaptureInput.Damage {
    if (number >= interfaces.size()) {
      throw new CaptureInput.Damage("a packet names an interface that is not described");
    }
    return interfaces.get((int) number);
  }

  private Interface readInterface(int length) {
    double nanosInTick = 1000;
    long offset = 0;
    for (int at = 16; at + 12 <= length; at += 4 + ((in.u16(at + 2) + 3) & ~3)) {
      if (in.u16(at) == TIME_RESOLUTION) {
        int exponent = in.u8(at + 4);
        nanosInTick =
            1e9 / (exponent < 0x80 ? Math.pow(10, exponent) : Math.pow(2, exponent & 0x7F));
      } else if (in.u16(at) == TIME_OFFSET && at + 16 <= length) {
        offset = in.i64(at + 4);
      }
    }
    return new Interface(in.u16(8), nanosInTick, offset);
  }
}
