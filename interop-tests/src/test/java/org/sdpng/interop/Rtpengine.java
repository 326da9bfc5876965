package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rtpengine media proxy with one call, driven through its ng protocol: bencode over UDP. */
final class Rtpengine implements AutoCloseable {
  private static final int PORT = 2223;
  private static final Pattern SDP = Pattern.compile("3:sdp(\\d+):");

  private final Path log = Clients.folder("rtpengine").resolve("client.log");
  private final Process process =
      Clients.start(
          log,
          "rtpengine",
          List.of(
              "--config-file=none",
              "--table=-1",
              "--interface=" + Clients.ADDRESS,
              "--listen-ng=127.0.0.1:" + PORT,
              "--port-min=20000",
              "--port-max=20100",
              "--num-threads=2",
              "--foreground",
              "--log-stderr"));

  Rtpengine() throws IOException {
    Clients.await(() -> Clients.read(log), text -> text.contains("Startup complete"));
  }

  /**
   * Returns the offer for the callee, changed as options say: {@code key=value}, or {@code
   * key=[value]} for a list.
   */
  String offer(String sdp, String options) throws IOException {
    return send("command=offer " + options, sdp);
  }

  /** Returns the answer for the caller. */
  String answer(String sdp) throws IOException {
    return send("command=answer to-tag=callee", sdp);
  }

  @Override
  public void close() {
    Clients.end(process);
  }

  private String send(String options, String sdp) throws IOException {
    String entries =
        Stream.of(("call-id=call from-tag=caller " + options).split("[ =]"))
            .map(Rtpengine::bencode)
            .collect(Collectors.joining());
    byte[] request =
        (UUID.randomUUID() + " d" + entries + bencode("sdp") + bencode(sdp) + "e").getBytes(UTF_8);
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress("127.0.0.1", PORT));
      socket.setSoTimeout((int) Clients.PATIENCE.toMillis());
      socket.send(new DatagramPacket(request, request.length));
      DatagramPacket packet = new DatagramPacket(new byte[65535], 65535);
      socket.receive(packet);
      String reply = new String(packet.getData(), 0, packet.getLength(), UTF_8);
      Matcher found = SDP.matcher(reply);
      assertTrue(found.find() && !reply.contains("7:warning"), reply);
      return reply.substring(found.end(), found.end() + Integer.parseInt(found.group(1)));
    }
  }

  private static String bencode(String text) {
    return text.startsWith("[")
        ? "l" + bencode(text.substring(1, text.length() - 1)) + "e"
        : text.getBytes(UTF_8).length + ":" + text;
  }
}
