package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Just enough of a SIP phone on loopback to take one call and send its RTP back. */
final class SipCallee implements AutoCloseable {
  private static final Pattern COPIED = Pattern.compile("(?i)(Via|From|To|Call-ID|CSeq):.*");

  private final DatagramSocket sip = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
  private final DatagramSocket rtp = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
  private final ExecutorService threads = Executors.newFixedThreadPool(2);
  private final List<Future<?>> loops = new ArrayList<>();
  private final Map<Integer, Integer> packets = new ConcurrentHashMap<>();

  SipCallee() throws IOException {}

  String uri() {
    return "sip:callee@127.0.0.1:" + sip.getLocalPort();
  }

  int rtpPort() {
    return rtp.getLocalPort();
  }

  /** Returns how many RTP packets came, by payload type. */
  Map<Integer, Integer> packets() {
    return packets;
  }

  /** Starts to listen. The function turns a whole INVITE into the SDP of its answer. */
  void listen(UnaryOperator<String> answerer) {
    serve(sip, request -> reply(new String(request, UTF_8), answerer).getBytes(UTF_8));
    serve(
        rtp,
        packet -> {
          packets.merge(packet[1] & 0x7F, 1, Integer::sum);
          return packet;
        });
  }

  @Override
  public void close() throws InterruptedException, ExecutionException {
    sip.close();
    rtp.close();
    threads.shutdown();
    for (Future<?> loop : loops) {
      loop.get();
    }
  }

  private String reply(String request, UnaryOperator<String> answerer) {
    if (request.startsWith("ACK")) {
      return "";
    }
    String body = request.startsWith("INVITE") ? answerer.apply(request) : "";
    return "SIP/2.0 200 OK\r\n"
        + request
            .lines()
            .filter(COPIED.asMatchPredicate())
            .map(
                line ->
                    line.startsWith("To:") && !line.contains("tag=") ? line + ";tag=callee" : line)
            .collect(Collectors.joining("\r\n"))
        + "\r\nContact: <"
        + uri()
        + ">\r\nContent-Type: application/sdp\r\nContent-Length: "
        + body.getBytes(UTF_8).length
        + "\r\n\r\n"
        + body;
  }

  private void serve(DatagramSocket socket, UnaryOperator<byte[]> responder) {
    Callable<Void> loop =
        () -> {
          try {
            while (true) {
              DatagramPacket in = new DatagramPacket(new byte[65535], 65535);
              socket.receive(in);
              byte[] out = responder.apply(Arrays.copyOf(in.getData(), in.getLength()));
              if (out.length > 0) {
                socket.send(new DatagramPacket(out, out.length, in.getSocketAddress()));
              }
            }
          } catch (SocketException closed) {
            return null;
          }
        };
    loops.add(threads.submit(loop));
  }
}
