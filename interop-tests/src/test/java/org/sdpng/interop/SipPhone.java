package org.sdpng.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Just enough of a SIP user agent for one dialog on loopback, in which either side may offer. It
 * acts only while a test calls it, and meanwhile messages wait in its socket.
 */
final class SipPhone implements AutoCloseable {
  private final DatagramSocket socket = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0));

  /** What we said to each message that needs a reply, to say again if it is repeated. */
  private final Map<String, String> replies = new HashMap<>();

  private SocketAddress peer;
  private String callId = UUID.randomUUID().toString();
  private String us = "<" + uri() + ">;tag=sdpng";
  private String them;
  private String target;
  private int sequence;

  /** An INVITE that came ahead of the last one's ACK. */
  private Message early;

  private record Message(String text) {
    String header(String name) {
      return text.lines()
          .filter(line -> line.startsWith(name + ":"))
          .map(line -> line.substring(name.length() + 1).strip())
          .findFirst()
          .orElseThrow(() -> new AssertionError("no " + name + " in " + text));
    }

    String contact() {
      return header("Contact").replaceFirst(".*?<(.*?)>.*", "$1");
    }

    String identity() {
      return text.lines().findFirst().orElseThrow() + header("CSeq");
    }
  }

  SipPhone() throws IOException {
    socket.setSoTimeout((int) Clients.PATIENCE.toMillis());
  }

  String uri() {
    return "sip:sdpng@127.0.0.1:" + socket.getLocalPort();
  }

  /** Names the phone that the first offer goes to. */
  void dial(int port) {
    peer = new InetSocketAddress("127.0.0.1", port);
    target = "sip:client@127.0.0.1:" + port;
    them = "<" + target + ">";
  }

  /** Sends our next offer in an INVITE, and takes the answer. Returns the whole response. */
  String offer(Party party) throws IOException {
    String number = ++sequence + " INVITE";
    send(request("INVITE") + body(party.offer()));
    Message response =
        receive(
            message ->
                message.text().matches("(?s)SIP/2.0 [2-6].*")
                    && message.header("CSeq").equals(number));
    assertTrue(response.text().startsWith("SIP/2.0 200"), response.text());
    them = response.header("To");
    target = response.contact();
    reply(response, request("ACK") + body(""));
    party.accept(response.text());

    // Once this is answered, the peer has seen the ACK and is free to make an offer of its own.
    String ping = ++sequence + " OPTIONS";
    send(request("OPTIONS") + body(""));
    receive(message -> message.header("CSeq").equals(ping));
    return response.text();
  }

  /** Waits for an INVITE, answers it, and waits for the ACK. Returns the whole INVITE. */
  String answer(Party party) throws IOException {
    Message invite =
        early != null ? early : receive(message -> message.text().startsWith("INVITE"));
    early = null;
    callId = invite.header("Call-ID");
    them = invite.header("From");
    us = invite.header("To") + (invite.header("To").contains(";tag=") ? "" : ";tag=sdpng");
    target = invite.contact();
    reply(invite, success(invite) + body(party.answer(invite.text())));
    String number = invite.header("CSeq").replace("INVITE", "ACK");
    receive(message -> message.header("CSeq").equals(number));
    return invite.text();
  }

  @Override
  public void close() {
    socket.close();
  }

  private Message receive(Predicate<Message> wanted) throws IOException {
    Instant deadline = Instant.now().plus(Clients.PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      DatagramPacket packet = new DatagramPacket(new byte[65535], 65535);
      socket.receive(packet);
      peer = packet.getSocketAddress();
      Message message = new Message(new String(packet.getData(), 0, packet.getLength(), UTF_8));
      if (message.text().isBlank()) {
        continue;
      }
      if (replies.containsKey(message.identity())) {
        send(replies.get(message.identity()));
      } else if (wanted.test(message)) {
        return message;
      } else if (message.text().startsWith("INVITE")) {
        early = message;
      } else if (!message.text().startsWith("SIP/") && !message.text().startsWith("ACK")) {
        assertTrue(message.text().startsWith("INFO"), "unexpected request: " + message.text());
        reply(message, success(message) + body(""));
      }
    }
    throw new AssertionError("the awaited SIP message never came");
  }

  private String request(String method) {
    return String.join(
        "\r\n",
        method + " " + target + " SIP/2.0",
        "Via: SIP/2.0/UDP 127.0.0.1:%s;branch=z9hG4bK%s"
            .formatted(socket.getLocalPort(), UUID.randomUUID()),
        "Max-Forwards: 70",
        "From: " + us,
        "To: " + them,
        "Call-ID: " + callId,
        "CSeq: " + sequence + " " + method);
  }

  private String success(Message request) {
    return "SIP/2.0 200 OK\r\n"
        + request
            .text()
            .lines()
            .filter(line -> line.matches("(Via|From|Call-ID|CSeq):.*"))
            .collect(Collectors.joining("\r\n"))
        + "\r\nTo: "
        + us;
  }

  private String body(String sdp) {
    return "\r\nContact: <%s>\r\n%sContent-Length: %s\r\n\r\n%s"
        .formatted(
            uri(),
            sdp.isEmpty() ? "" : "Content-Type: application/sdp\r\n",
            sdp.getBytes(UTF_8).length,
            sdp);
  }

  private void reply(Message message, String reply) throws IOException {
    replies.put(message.identity(), reply);
    send(reply);
  }

  private void send(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    socket.send(new DatagramPacket(bytes, bytes.length, peer));
  }
}
