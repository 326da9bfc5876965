package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.calls.Script.ALICE;
import static org.sdpng.calls.Script.BOB;

import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Trace;

class CaptureTest {
  private static final String OFFER = ALICE.sdp(1, "m=audio 4000 RTP/AVP 0 8");
  private static final String ANSWER = BOB.sdp(1, "m=audio 5000 RTP/AVP 8");
  private static final String A = ALICE.at(41234);
  private static final String B = BOB.at(7777);

  private final Script script = new Script().connect(ALICE, BOB, OFFER, ANSWER);
  private final byte[] invite = script.datagrams().get(0).bytes();

  static List<String> texts(Result<Trace> read) {
    return read.value().descriptions().stream()
        .map(found -> new String(found.input().bytes(), UTF_8))
        .toList();
  }

  static List<String> codes(Result<?> read) {
    return read.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static Result<Trace> read(List<byte[]> packets) {
    return TraceReader.standard().read(CaptureFile.of(CaptureFile.RAW, packets).pcap());
  }

  private static List<byte[]> stream(String from, String to, byte[] bytes, int size) {
    List<byte[]> packets =
        new ArrayList<>(List.of(Wire.tcp(from, to, -1, 0, Wire.SYN, new byte[0])));
    for (int at = 0; at < bytes.length; at += size) {
      packets.add(
          Wire.tcp(
              from,
              to,
              at,
              0,
              0,
              Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + size))));
    }
    return packets;
  }

  @ParameterizedTest
  @MethodSource("org.sdpng.calls.Carriers#all")
  void theCallIsFoundWhateverCarriesIt(Carriers.Carried carried) {
    Result<Trace> read = TraceReader.standard().read(carried.capture());
    assertEquals(carried.descriptions(), texts(read));
    assertEquals(List.of(), read.diagnostics());
    Call call = read.value().calls().get(0);
    assertEquals(CallVerdict.AGREED, call.verdict());
    assertEquals(
        List.of("INVITE", "200 OK", "ACK"),
        call.messages().stream().map(message -> message.title()).toList());
  }

  @Test
  void timesAreReadInEachResolution() {
    CaptureFile file = script.capture();
    for (byte[] bytes :
        List.of(
            file.pcap(),
            file.pcap(ByteOrder.BIG_ENDIAN, true),
            file.pcapng(ByteOrder.BIG_ENDIAN))) {
      assertEquals(
          Instant.parse("2026-01-01T00:00:00.040Z"),
          TraceReader.standard().read(bytes).value().calls().get(0).messages().get(1).time());
    }
  }

  @Test
  void segmentsOfAnySizeInAnyOrderGiveTheSameMessages() {
    byte[] both = Wire.join(invite, "0d0a0d0a", script.datagrams().get(1).bytes());
    Random random = new Random(1);
    for (int size = 2; size < 200; size++) {
      List<byte[]> packets = stream(A, B, both, size);
      packets.addAll(List.copyOf(stream(A, B, both, size + 7).subList(1, 3)));
      Collections.shuffle(packets.subList(1, packets.size()), random);
      Result<Trace> read = read(packets);
      assertEquals(
          List.of(ANSWER, OFFER).stream().sorted().toList(),
          texts(read).stream().sorted().toList(),
          "size " + size);
      assertEquals(List.of(), read.diagnostics());
    }
  }

  @Test
  void aMessageQuotedInAnIcmpErrorIsNone() {
    assertEquals(
        List.of("no-descriptions"),
        codes(
            read(
                List.of(
                    Wire.ip(B, A, 1, Wire.join("0303 0000 00000000", Wire.udp(A, B, invite)))))));
  }

  @Test
  void compactHeadersAndMultipartBodiesAreRead() {
    String body =
        "--b\r\n"
            + "Content-Type: application/isup\r\n\r\n"
            + "\1\0v=0\r\n"
            + "--b\r\n"
            + "Content-Type: application/sdp\r\n\r\n"
            + OFFER
            + "\r\n--b--\r\n";
    Result<Trace> read =
        read(
            List.of(
                Wire.udp(
                    A,
                    B,
                    Wire.text(
                        "INVITE sip:b@example.com SIP/2.0\r\n"
                            + "v: SIP/2.0/UDP a;branch=z9hG4bK1\r\n"
                            + "f: <sip:a:secret@example.com>\r\n"
                            + " ;tag=1\r\n"
                            + "t: <sip:b@example.com>\r\n"
                            + "i: short\r\n"
                            + "CSeq: 1 INVITE\r\n"
                            + "c: multipart/mixed; boundary=\"b\"\r\n"
                            + "l: "
                            + body.length()
                            + "\r\n\r\n"
                            + body))));
    assertEquals(List.of(OFFER), texts(read));
    assertEquals(
        List.of("short", "a@example.com"),
        List.of(read.value().calls().get(0).id(), read.value().calls().get(0).caller()));
  }

  @Test
  void rtspBetweenItsInterleavedPacketsOnlyDescribes() {
    byte[] bytes =
        Wire.join(
            Wire.text("RTSP/1.0 200 OK\r\nCSeq: 1\r\n\r\n"),
            "2400 0003 0a0a0a",
            Wire.text(
                "RTSP/1.0 200 OK\r\nCSeq: 2\r\nContent-Type: application/sdp\r\nContent-Length: "
                    + ANSWER.length()
                    + "\r\n\r\n"
                    + ANSWER));
    Result<Trace> read = read(stream(B, A, bytes, 33));
    assertEquals(List.of(ANSWER), texts(read));
    assertEquals(CallVerdict.DESCRIBED, read.value().calls().get(0).verdict());
  }

  @Test
  void anHttpRequestAndItsChunkedResponseAreAnExchange() {
    List<byte[]> packets =
        stream(
            A,
            B,
            Wire.text(
                "POST /whip HTTP/1.1\r\nContent-Type: application/sdp\r\nContent-Length: "
                    + OFFER.length()
                    + "\r\n\r\n"
                    + OFFER),
            50);
    packets.addAll(
        stream(
            B,
            A,
            Wire.text(
                "HTTP/1.1 201 Created\r\n"
                    + "Content-Type: application/sdp\r\n"
                    + "Transfer-Encoding: chunked\r\n\r\n"
                    + "a\r\n"
                    + ANSWER.substring(0, 10)
                    + "\r\n"
                    + Integer.toHexString(ANSWER.length() - 10)
                    + "\r\n"
                    + ANSWER.substring(10)
                    + "\r\n0\r\n\r\n"),
            50));
    Result<Trace> read = read(packets);
    assertEquals(List.of(OFFER, ANSWER), texts(read));
    assertEquals("1>2", Script.exchanges(read.value().calls().get(0)));
  }

  @Test
  void aFileCutAnywhereGivesItsWholeFramesAndSaysSo() {
    byte[] whole = script.capture().pcap();
    int afterInvite = 24 + 16 + 42 + invite.length;
    for (int length = 25; length < afterInvite + 300; length++) {
      Result<Trace> read = TraceReader.standard().read(Arrays.copyOf(whole, length));
      assertEquals(length < afterInvite ? List.of() : List.of(OFFER), texts(read));
      assertEquals(
          length != afterInvite, codes(read).contains("input-cut-off"), "length " + length);
    }
  }

  @Test
  void aDamagedRecordEndsTheReading() {
    Result<Trace> read =
        TraceReader.standard().read(Wire.join(script.capture().pcap(), "ff".repeat(40)));
    assertEquals(List.of(OFFER, ANSWER), texts(read));
    assertEquals(List.of("input-damaged"), codes(read));
  }

  @Test
  void aShortSnapLengthIsReportedAndNeverBlamesTheCall() {
    for (int length = 60; length < 42 + invite.length; length++) {
      Result<Trace> read = TraceReader.standard().read(script.capture().snappedAt(length).pcap());
      assertTrue(codes(read).contains("short-snap-length"), "length " + length);
      assertFalse(
          read.value().calls().stream().anyMatch(call -> call.verdict().isFailure()),
          "length " + length);
    }
  }

  @Test
  void aLostSegmentCostsOnlyItsMessage() {
    List<byte[]> packets = stream(A, B, Wire.join(invite, script.datagrams().get(1).bytes()), 60);
    packets.remove(3);
    Result<Trace> read = read(packets);
    assertEquals(List.of(ANSWER), texts(read));
    assertTrue(codes(read).contains("capture-gap"));
  }

  @Test
  void aLostFragmentIsReported() {
    Result<Trace> read =
        read(Wire.fragments(A, B, 1, Wire.udpHeader(A, B, invite), 304).subList(0, 1));
    assertTrue(codes(read).contains("capture-gap"));
    assertEquals(List.of("cut-short"), Script.problems(read.value().calls().get(0)));
  }

  @Test
  void tlsAndAnUnknownLinkTypeAreNamed() {
    assertEquals(
        List.of("encrypted-traffic", "no-descriptions"),
        codes(read(stream(A, BOB.at(5061), Wire.join("160301 0004 01000000"), 100))));
    assertEquals(
        List.of("unknown-link-type", "no-descriptions"),
        codes(TraceReader.standard().read(CaptureFile.of(147, List.of(invite)).pcap())));
  }

  @Test
  void eachLimitGivesWhatFitsAndSaysSo() {
    script.talk(ALICE.at(4000), BOB.at(5000), 8).call("call-2").connect(BOB, ALICE, ANSWER, OFFER);
    for (Limit limit : List.of(Limit.OPEN_CALLS, Limit.CALL_MESSAGES, Limit.RTP_COUNTS)) {
      Result<Trace> read =
          TraceReader.standard()
              .withLimits(Limits.standard().with(limit, 1))
              .read(script.capture().pcap());
      assertEquals(List.of("limit-reached"), codes(read));
      assertTrue(read.diagnostics().get(0).message().contains(limit.key()));
      assertEquals(List.of(), Script.problems(read.value().calls().get(0)));
    }
    Result<Trace> read =
        TraceReader.standard()
            .withLimits(Limits.standard().with(Limit.REASSEMBLY_BYTES, 1000))
            .read(CaptureFile.of(CaptureFile.RAW, stream(A, B, invite, 60)).pcap());
    assertTrue(codes(read).contains("limit-reached"));
  }
}
