package org.sdpng.calls.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.sdpng.Limits;
import org.sdpng.calls.message.Omissions;
import org.sdpng.calls.message.Sighting;
import org.sdpng.calls.model.Location;
import org.sdpng.calls.rtp.RtpCounter;

/** Reads one capture from its first byte to its last. */
public final class CaptureReader {
  /** How many bytes it takes to tell a capture. */
  public static final int HEAD = 12;

  private CaptureReader() {}

  /** Returns whether the first bytes of an input are those of pcap or pcapng. */
  public static boolean recognizes(byte[] head) {
    if (head.length < 4) {
      return false;
    }
    ByteBuffer words = ByteBuffer.wrap(head);
    // The magic number of pcapng is four line ends, which a log can begin with too.
    return PcapFile.hasMagic(words.getInt(0))
        || (head.length >= HEAD
            && words.getInt(0) == PcapngFile.SECTION
            && (words.getInt(8) == 0x1A2B3C4D || words.getInt(8) == 0x4D3C2B1A));
  }

  /** Hands on each message, and has each RTP packet counted. */
  public static void read(
      InputStream stream,
      Limits limits,
      Consumer<Sighting> sightings,
      RtpCounter counter,
      Omissions omissions)
      throws IOException {
    Deliveries deliveries = new Deliveries(limits, sightings, omissions);
    IpLayer network = new IpLayer(deliveries, counter);
    CaptureInput in = new CaptureInput(stream);
    Packet packet = new Packet();
    try {
      in.require(4);
      if (in.u32(0) == PcapngFile.SECTION) {
        new PcapngFile(in, packet, network.link).read();
      } else {
        PcapFile.read(in, packet, network.link);
      }
    } catch (EOFException ended) {
      omissions.warning(
          "input-cut-off",
          "the file ends in the middle of this frame; what stands before it was read",
          next(packet));
    } catch (CaptureInput.Damage | ZipException damage) {
      omissions.warning(
          "input-damaged",
          "the file is damaged here ("
              + damage.getMessage()
              + "); only what stands before was read",
          next(packet));
    }
    network.finish();
  }

  private static Location next(Packet packet) {
    return new Location(Location.Unit.FRAME, packet.frame + 1);
  }
}
