package org.sdpng.calls;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sdpng.calls.CaptureTest.codes;
import static org.sdpng.calls.CaptureTest.texts;
import static org.sdpng.calls.Script.ALICE;
import static org.sdpng.calls.Script.BOB;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.Diagnostic;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.calls.model.Trace;
import org.sdpng.input.Input;

class LogTest {
  private static final String OFFER =
      ALICE.sdp(
          1, "m=audio 4000 RTP/AVP 0 101", "a=rtpmap:101 telephone-event/8000", "a=fmtp:101 0-16");
  private static final String ANSWER = BOB.sdp(1, "m=audio 5000 RTP/AVP 0", "a=sendrecv");
  private static final List<String> MESSAGES =
      messages(new Script().connect(ALICE, BOB, OFFER, ANSWER));

  private static List<String> messages(Script script) {
    return script.datagrams().stream().map(sent -> new String(sent.bytes(), UTF_8)).toList();
  }

  private static String each(UnaryOperator<String> entry) {
    return MESSAGES.stream().map(entry).collect(Collectors.joining());
  }

  /** Rewrites each line of a text, given its number. */
  private static String lines(String text, BiFunction<Integer, String, String> rewrite) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> rewrite.apply(i, lines.get(i)) + "\n")
        .collect(Collectors.joining());
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r").replace("\n", "\\n")
        + '"';
  }

  private static String hex(String text) {
    byte[] bytes = Wire.text(text);
    return IntStream.range(0, (bytes.length + 15) / 16)
        .mapToObj(
            row ->
                "%04x  %s\n"
                    .formatted(
                        16 * row,
                        HexFormat.ofDelimiter(" ")
                            .formatHex(bytes, 16 * row, Math.min(bytes.length, 16 * row + 16))))
        .collect(Collectors.joining());
  }

  static Stream<Arguments> messagesInLogs() {
    String plain = each(message -> "<--- SIP message --->\n" + message + "\n");
    return Stream.of(
        arguments("back to back", each(message -> message)),
        arguments("under captions", plain),
        arguments(
            "a time on each line",
            lines(
                plain,
                (i, line) ->
                    "[2026-01-01 10:00:0%d.%d] VERBOSE[77] logger.c: %s"
                        .formatted(i / 9, i * 37, line))),
        arguments(
            "syslog",
            lines(
                plain, (i, line) -> "Jan  1 10:00:%02d pbx proxy[912]: %s#015".formatted(i, line))),
        arguments(
            "logcat",
            lines(
                plain,
                (i, line) -> "01-01 10:00:00.%03d  4242  4301 D SipStack: %s".formatted(i, line))),
        arguments("colour", lines(plain, (i, line) -> "\033[32m" + line + "\033[0m")),
        arguments("quoted mail", lines(plain, (i, line) -> "> > " + line)),
        arguments("double-spaced", lines(plain, (i, line) -> line + "\n")),
        arguments(
            "interrupted",
            plain.replace("t=0 0\r\n", "t=0 0\r\n[10:00:01] NOTICE: peer 7 is reachable\n")),
        arguments("wrapped", plain.replace("telephone-event", "teleph\none-event")),
        arguments(
            "Docker records",
            lines(
                plain, (i, line) -> "{\"log\":" + quoted(line + "\n") + ",\"stream\":\"stdout\"}")),
        arguments(
            "syslog's numbers",
            each(
                message ->
                    "Jan  1 10:00:00 pbx proxy: got "
                        + message.replace("\r\n", "#015#012")
                        + "\n")),
        arguments("string literals", each(message -> "send(" + quoted(message) + ");\n")),
        arguments("dots for line ends", lines(plain, (i, line) -> line + ".")),
        arguments(
            "ngrep",
            each(
                message ->
                    "U 192.0.2.10:5060 -> 198.51.100.20:5060 #1\n"
                        + message.replace("\r\n", "..").replaceAll("(.{1,77})", "  $1\n")
                        + "#\n")),
        arguments("hexadecimal", each(message -> hex(message) + "\n")),
        arguments(
            "the start line in a member of its own",
            each(
                message ->
                    "{\"line\":{\"first\":"
                        + quoted(message.split("\r\n", 2)[0])
                        + ",\"rest\":"
                        + quoted(message.split("\r\n", 2)[1])
                        + "}}\n")),
        arguments(
            "a long head in many segments",
            plain.replace(
                "Content-Length",
                "X-A: 1\n10:00:01.5 IP a > b: Flags [.]\nE..4\n..O\n".repeat(9)
                    + "Content-Length")),
        arguments(
            "HAR",
            "{\"log\":{\"entries\":[{\"_webSocketMessages\":["
                + each(message -> "{\"type\":\"send\",\"data\":" + quoted(message) + "},\n")
                + "{}]}]}}"));
  }

  static Stream<Arguments> bareDescriptions() {
    String base64 = Base64.getEncoder().encodeToString(Wire.text(ANSWER));
    return Stream.of(
        arguments(
            "captions",
            "10:00:00 Remote SDP:\n" + OFFER + "\n10:00:01 Local SDP:\n" + ANSWER,
            false),
        arguments(
            "any sign for a line end",
            "offer: "
                + OFFER.replace("\r\n", "|")
                + "\nanswer: "
                + ANSWER.replace("\r\n", "\u240D\u240A"),
            false),
        arguments("no captions", OFFER + "\nand then\n\n" + ANSWER, true),
        arguments(
            "the answer first", "Local answer:\n" + ANSWER + "\nRemote offer:\n" + OFFER, false),
        arguments(
            "JSON with the type last",
            "{\"sdp\":"
                + quoted(OFFER)
                + ",\"type\":\"offer\"}\n{\"sdp\":"
                + quoted(ANSWER)
                + ",\"type\":\"answer\"}\n",
            false),
        arguments(
            "JSON within JSON",
            "["
                + quoted("{\"type\":\"offer\",\"sdp\":" + quoted(OFFER) + "}")
                + ","
                + quoted("{\"type\":\"answer\",\"sdp\":" + quoted(ANSWER) + "}")
                + "]",
            false),
        arguments(
            "a URL and base64",
            "GET /?offer=" + URLEncoder.encode(OFFER, UTF_8) + "\nanswer: " + base64 + "\n",
            false),
        arguments(
            "a string for each line",
            "offer = (\n"
                + lines(OFFER, (i, line) -> "  " + quoted(line + "\r\n"))
                + ")\nanswer = (\n"
                + lines(ANSWER, (i, line) -> "  " + quoted(line + "\r\n"))
                + ")\n",
            false),
        arguments(
            "a browser's dump",
            "{\"PeerConnections\":{\"9-1\":{\"updateLog\":["
                + "{\"type\":\"createOfferOnSuccess\",\"value\":"
                + quoted("type: offer, sdp: " + OFFER)
                + "},"
                + "{\"type\":\"setLocalDescription\",\"value\":"
                + quoted("type: offer, sdp: " + OFFER)
                + "},"
                + "{\"type\":\"setRemoteDescription\",\"value\":"
                + quoted("type: answer, sdp: " + ANSWER)
                + "}]}}}",
            false));
  }

  private static Call theOneSoundCall(Result<Trace> read) {
    assertEquals(List.of(OFFER, ANSWER), texts(read).stream().sorted().toList());
    assertEquals(List.of(), read.diagnostics());
    assertEquals(1, read.value().calls().size());
    Call call = read.value().calls().get(0);
    assertEquals(CallVerdict.AGREED, call.verdict());
    assertEquals(List.of(), Script.problems(call));
    assertEquals(1, call.exchanges().size());
    assertEquals(OFFER, new String(call.exchanges().get(0).offer().input().bytes(), UTF_8));
    return call;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void messagesInLogs(String shape, String log) {
    assertEquals("call-1", theOneSoundCall(TraceReader.standard().read(log)).id());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void bareDescriptions(String shape, String log, boolean guessed) {
    assertEquals(
        guessed, theOneSoundCall(TraceReader.standard().read(log)).exchanges().get(0).guessed());
  }

  @Test
  void gzipAndWideTextAreRead() {
    theOneSoundCall(TraceReader.standard().read(Wire.gzip(Wire.text(each(message -> message)))));
    theOneSoundCall(TraceReader.standard().read(each(message -> message).getBytes(UTF_16LE)));
  }

  @Test
  void twoThreadsThatWriteByTurnsAreNotMerged() {
    List<String> second = MESSAGES.get(1).lines().toList();
    theOneSoundCall(
        TraceReader.standard()
            .read(
                lines(
                    MESSAGES.get(0),
                    (i, line) ->
                        "10:00:00.1 [t-1] "
                            + line
                            + (i < second.size() ? "\n10:00:00.2 [t-2] " + second.get(i) : ""))));
  }

  @Test
  void aFindingHasItsLineInTheLog() {
    String log =
        "one\ntwo\n" + each(message -> message).replace("5000 RTP/AVP 0", "5000 RTP/AVP 9");
    long line = log.lines().toList().indexOf("m=audio 5000 RTP/AVP 9") + 1;
    assertEquals(
        "line " + line,
        TraceReader.standard()
            .read(log)
            .value()
            .calls()
            .get(0)
            .findings()
            .get(0)
            .location()
            .toString());
  }

  @Test
  void aLogCutAnywhereNeverBlamesTheCall() {
    String log = each(message -> message);
    for (int length = 0; length < log.length(); length++) {
      for (Call call : TraceReader.standard().read(log.substring(0, length)).value().calls()) {
        assertFalse(call.verdict().isFailure(), log.substring(0, length));
      }
    }
  }

  @Test
  void textWithNoDescriptionSaysSo() {
    assertEquals(
        List.of("no-descriptions"),
        codes(TraceReader.standard().read("GET /?v=0 HTTP/1.1\nv=0\nnothing more\n")));
  }

  @Test
  void theFirstDescriptionComesWithAWarningOfTheOthers() throws IOException {
    byte[] capture = new Script().connect(ALICE, BOB, OFFER, ANSWER).capture().pcap();
    for (byte[] input :
        List.of(
            capture, Wire.text(lines(each(message -> message), (i, line) -> "10:00:00 " + line)))) {
      Input first = TraceReader.standard().first(new ByteArrayInputStream(input));
      assertEquals(OFFER.lines().toList(), new String(first.bytes(), UTF_8).lines().toList());
      Diagnostic warning = first.diagnostics().get(first.diagnostics().size() - 1);
      assertEquals("several-descriptions", warning.code());
      assertTrue(warning.message().contains("sdpng calls") && warning.message().contains("FILE#N"));
    }
    byte[] empty = new Script().capture().pcap();
    assertThrows(
        SdpngException.class, () -> TraceReader.standard().first(new ByteArrayInputStream(empty)));
  }
}
