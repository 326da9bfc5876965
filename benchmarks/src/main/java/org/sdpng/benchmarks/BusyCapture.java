package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a pcap of sound calls to one PBX, a hundred at a time, each with ten seconds of G.711. */
final class BusyCapture {
  static final int PACKETS_IN_A_CALL = 1000;

  private static final int AT_ONCE = 100;
  private static final int PBX = 0x0A000001;
  private static final int SIP_PORT = 5060;

  private final OutputStream out;
  private final ByteBuffer frame = ByteBuffer.allocate(2000);
  private long micros = 1_767_225_600_000_000L;

  private BusyCapture(OutputStream out) {
    this.out = out;
  }

  /** The number of calls is a multiple of a hundred. */
  static Path write(Path file, int calls) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
      out.write(
          ByteBuffer.allocate(24)
              .putInt(0xA1B2C3D4)
              .putInt(0x00020004)
              .putLong(0)
              .putInt(65535)
              .putInt(1)
              .array());
      BusyCapture capture = new BusyCapture(out);
      for (int first = 0; first < calls; first += AT_ONCE) {
        capture.calls(first, first + AT_ONCE);
      }
    }
    return file;
  }

  private void calls(int first, int end) throws IOException {
    for (int call = first; call < end; call++) {
      sip(call, "", "1 INVITE", sdp(phone(call), call, "0 8 101"));
      sip(call, "180 Ringing", "1 INVITE", "");
      sip(call, "200 OK", "1 INVITE", sdp(PBX, call, "0 101"));
      sip(call, "", "1 ACK", "");
    }
    ByteBuffer rtp = ByteBuffer.allocate(172).putShort(0, (short) 0x8000);
    for (int packet = 0; packet < PACKETS_IN_A_CALL / 2; packet++) {
      for (int call = first; call < end; call++) {
        rtp.putShort(2, (short) packet).putInt(4, 160 * packet);
        udp(phone(call), PBX, port(call), rtp.putInt(8, 2 * call + 1).array());
        udp(PBX, phone(call), port(call), rtp.putInt(8, 2 * call + 2).array());
      }
    }
    for (int call = first; call < end; call++) {
      sip(call, "", "2 BYE", "");
      sip(call, "200 OK", "2 BYE", "");
    }
  }

  private static int phone(int call) {
    return 0x0A010001 + call;
  }

  private static int port(int call) {
    return 10_000 + 2 * (call % 5000);
  }

  private static String host(int address) {
    return "10." + (address >> 16 & 0xFF) + "." + (address >> 8 & 0xFF) + "." + (address & 0xFF);
  }

  private static String sdp(int address, int call, String formats) {
    return String.join(
        "\r\n",
        "v=0",
        "o=- " + call + " 1 IN IP4 " + host(address),
        "s=-",
        "c=IN IP4 " + host(address),
        "t=0 0",
        "m=audio " + port(call) + " RTP/AVP " + formats,
        "a=rtpmap:0 PCMU/8000",
        "a=rtpmap:101 telephone-event/8000",
        "a=fmtp:101 0-16",
        "a=ptime:20",
        "a=sendrecv",
        "");
  }

  /** Writes the phone's request if the status is empty, and else the PBX's response. */
  private void sip(int call, String status, String sequence, String body) throws IOException {
    boolean request = status.isEmpty();
    String method = sequence.substring(2);
    String message =
        String.join(
            "\r\n",
            request ? method + " sip:desk@example.com SIP/2.0" : "SIP/2.0 " + status,
            "Via: SIP/2.0/UDP " + host(phone(call)) + ";branch=z9hG4bK" + call + method,
            "From: <sip:" + call + "@example.com>;tag=a" + call,
            "To: <sip:desk@example.com>"
                + (request && method.equals("INVITE") ? "" : ";tag=b" + call),
            "Call-ID: " + call + "@example.com",
            "CSeq: " + sequence,
            (body.isEmpty() ? "" : "Content-Type: application/sdp\r\n")
                + "Content-Length: "
                + body.length(),
            "",
            body);
    udp(
        request ? phone(call) : PBX,
        request ? PBX : phone(call),
        SIP_PORT,
        message.getBytes(US_ASCII));
  }

  private void udp(int from, int to, int port, byte[] payload) throws IOException {
    micros += 20_000 / (2 * AT_ONCE);
    int length = 42 + payload.length;
    frame
        .clear()
        .putInt((int) (micros / 1_000_000))
        .putInt((int) (micros % 1_000_000))
        .putInt(length)
        .putInt(length);
    frame
        .putShort((short) 0x0200)
        .putInt(to)
        .putShort((short) 0x0200)
        .putInt(from)
        .putShort((short) 0x0800);
    frame.putInt(0x45000000 | length - 14).putInt(0).putInt(0x40110000).putInt(from).putInt(to);
    frame.putShort((short) port).putShort((short) port).putInt((length - 34) << 16).put(payload);
    out.write(frame.array(), 0, frame.position());
  }
}
