package org.sdpng.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sdpng.Severity;
import org.sdpng.calls.model.Call;

/** Plays out SIP calls and their RTP, for a capture or a log. */
final class Script {
  static final Party ALICE = new Party("alice", "192.0.2.10");
  static final Party BOB = new Party("bob", "198.51.100.20");
  static final Party CAROL = new Party("carol", "198.51.100.30");
  static final Party PROXY = new Party("proxy", "203.0.113.1");

  record Party(String name, String host) {
    String at(int port) {
      return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    Party on(String other) {
      return new Party(name, other);
    }

    /** Returns a description with the lines that follow its t= line. */
    String sdp(int version, String... lines) {
      String address = (host.contains(":") ? "IN IP6 " : "IN IP4 ") + host;
      return Stream.concat(
              Stream.of(
                  "v=0",
                  "o=" + name + " 7 " + version + " " + address,
                  "s=-",
                  "c=" + address,
                  "t=0 0"),
              Stream.of(lines))
          .map(line -> line + "\r\n")
          .collect(Collectors.joining());
    }
  }

  /** One UDP payload. */
  record Datagram(long millis, String from, String to, byte[] bytes) {}

  /** A request on one hop. */
  final class Request {
    private final Party sender;
    private final Party receiver;
    private final String method;
    private final int sequence;
    private final String vias;
    private final String from;
    private final String to;

    private Request(
        Party sender,
        Party receiver,
        String method,
        int sequence,
        String earlierVias,
        String from,
        String to) {
      this.sender = sender;
      this.receiver = receiver;
      this.method = method;
      this.sequence = sequence;
      this.vias =
          "Via: SIP/2.0/UDP "
              + sender.at(5060)
              + ";branch=z9hG4bK"
              + ++branches
              + "\r\n"
              + earlierVias;
      this.from = from;
      this.to = to;
    }

    /** Passes it on, as a proxy does. */
    Request forward(Party next, String body) {
      return new Request(receiver, next, method, sequence, vias, from, to).send(body);
    }

    Request reply(String status, String body, String... fields) {
      return replyAs(receiver, status, body, fields);
    }

    /** Sends the response that a party further on wrote. */
    Request replyAs(Party author, String status, String body, String... fields) {
      String tagged = to.contains(";tag=") ? to : to + ";tag=" + author.name;
      message(receiver, sender, "SIP/2.0 " + status, head(tagged, fields), body);
      return this;
    }

    private Request send(String body, String... fields) {
      message(
          sender,
          receiver,
          method + " sip:" + receiver.name + "@example.com SIP/2.0",
          head(to, fields),
          body);
      return this;
    }

    private String head(String callee, String... fields) {
      return vias
          + "From: "
          + from
          + "\r\nTo: "
          + callee
          + "\r\nCall-ID: "
          + callId
          + "\r\nCSeq: "
          + sequence
          + " "
          + method
          + "\r\n"
          + Stream.of(fields).map(field -> field + "\r\n").collect(Collectors.joining());
    }
  }

  private final List<Datagram> datagrams = new ArrayList<>();
  private String callId = "call-1";
  private long now;
  private int branches;

  /** Returns the codes of a call's findings that are above a note. */
  static List<String> problems(Call call) {
    return call.findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(finding -> finding.code())
        .toList();
  }

  /** Returns a call's exchanges as the numbers of their descriptions, such as {@code 1>2 3>-}. */
  static String exchanges(Call call) {
    return call.exchanges().stream()
        .map(
            exchange ->
                exchange.offer().number()
                    + ">"
                    + (exchange.answer() == null ? "-" : exchange.answer().number()))
        .collect(Collectors.joining(" "));
  }

  Script call(String id) {
    callId = id;
    return this;
  }

  /** Sends an INVITE outside a dialog. */
  Request invite(Party caller, Party callee, int sequence, String body) {
    return invite(caller, callee, callee, sequence, body);
  }

  Request invite(Party caller, Party nextHop, Party callee, int sequence, String body) {
    return new Request(caller, nextHop, "INVITE", sequence, "", tagged(caller), uri(callee))
        .send(body);
  }

  /** Sends a request within the dialog of two parties. */
  Request request(
      Party sender, Party receiver, String method, int sequence, String body, String... fields) {
    return new Request(sender, receiver, method, sequence, "", tagged(sender), tagged(receiver))
        .send(body, fields);
  }

  /** Sets a call up with INVITE, 200 and ACK. */
  Script connect(Party caller, Party callee, String offer, String answer) {
    invite(caller, callee, 1, offer).reply("200 OK", answer);
    request(caller, callee, "ACK", 1, "");
    return this;
  }

  Script reinvite(Party sender, Party receiver, int sequence, String offer, String answer) {
    request(sender, receiver, "INVITE", sequence, offer).reply("200 OK", answer);
    request(sender, receiver, "ACK", sequence, "");
    return this;
  }

  Script hangUp(Party sender, Party receiver) {
    request(sender, receiver, "BYE", 99, "").reply("200 OK", "");
    return this;
  }

  /** Sends a packet every 20 ms from now on. The clock stands until {@link #pass} moves it. */
  Script rtp(String from, String to, int type, int packets) {
    for (int i = 0; i < packets; i++) {
      long time = now + 1 + 20L * i;
      datagrams.add(
          new Datagram(time, from, to, Wire.rtp(type, (int) (time / 20), from.hashCode())));
    }
    return this;
  }

  Script pass(int seconds) {
    now += 1000L * seconds;
    return this;
  }

  /** Sends RTP both ways for three seconds. */
  Script talk(String one, String other, int type) {
    return rtp(one, other, type, 150).rtp(other, one, type, 150).pass(3);
  }

  Script send(String from, String to, byte[] bytes) {
    now += 20;
    datagrams.add(new Datagram(now, from, to, bytes));
    return this;
  }

  List<Datagram> datagrams() {
    return datagrams.stream().sorted(Comparator.comparingLong(Datagram::millis)).toList();
  }

  CaptureFile capture() {
    CaptureFile file = new CaptureFile(CaptureFile.ETHERNET);
    datagrams()
        .forEach(
            sent -> file.add(sent.millis, Wire.ethernet(Wire.udp(sent.from, sent.to, sent.bytes))));
    return file;
  }

  List<Call> calls() {
    return TraceReader.standard().read(capture().pcap()).value().calls();
  }

  Call last() {
    List<Call> calls = calls();
    return calls.get(calls.size() - 1);
  }

  private void message(Party sender, Party receiver, String start, String head, String body) {
    String type = body.isEmpty() ? "" : "Content-Type: application/sdp\r\n";
    send(
        sender.at(5060),
        receiver.at(5060),
        Wire.text(
            start
                + "\r\n"
                + head
                + type
                + "Content-Length: "
                + Wire.text(body).length
                + "\r\n\r\n"
                + body));
  }

  private static String uri(Party party) {
    return "<sip:" + party.name + "@example.com>";
  }

  private static String tagged(Party party) {
    return uri(party) + ";tag=" + party.name;
  }
}
