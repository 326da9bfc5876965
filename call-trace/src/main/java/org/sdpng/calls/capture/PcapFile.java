package org.sdpng.calls.capture;

import java.io.IOException;
import java.util.stream.Stream;

/** The pcap format: a header, and then a record for each frame. */
final class PcapFile {
  private static final int MICROSECONDS = 0xA1B2C3D4;
  private static final int NANOSECONDS = 0xA1B23C4D;

  /** A variant from old Linux systems, with eight more bytes in each record's header. */
  private static final int MODIFIED = 0xA1B2CD34;

  private PcapFile() {}

  static boolean hasMagic(int first) {
    return Stream.of(MICROSECONDS, NANOSECONDS, MODIFIED)
        .anyMatch(magic -> first == magic || Integer.reverseBytes(first) == magic);
  }

  static void read(CaptureInput in, Packet packet, LinkLayer link)
      throws IOException, CaptureInput.Damage {
    in.require(24);
    in.orderBy(0, 0xA1);
    int magic = (int) in.u32(0);
    int linkType = (int) in.u32(20) & 0xFFFF;
    int header = magic == MODIFIED ? 24 : 16;
    in.skip(24);
    while (in.hasMore()) {
      in.require(header);
      long length = in.u32(8);
      if (length > CaptureInput.LONGEST_RECORD) {
        throw new CaptureInput.Damage("a record claims " + length + " bytes");
      }
      in.require(header + (int) length);
      in.frame(
          packet,
          header,
          (int) length,
          in.u32(0) * 1_000_000_000 + in.u32(4) * (magic == NANOSECONDS ? 1 : 1000));
      link.accept(linkType, packet);
      in.skip(header + (int) length);
    }
  }
}
