package org.sdpng.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.SdpngException;
import org.sdpng.Severity;

class InputTest {
  private static final String SDP =
      "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=Caf\u00e9 \"1\" \uD83D\uDE00\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=audio 5004 RTP/AVP 0\r\n";
  private static final String INVITE =
      "INVITE sip:b@example.com SIP/2.0\r\nVia: SIP/2.0/UDP 192.0.2.1\r\n";
  private static final String XML =
      "<sdpng xmlns='http://www.iana.org/sdpng' owner='\u00e9'><cfg/></sdpng>";

  private static Input of(String text) {
    return Input.of(text.getBytes(UTF_8), Limits.standard());
  }

  private static String text(Input input) {
    return new String(input.bytes(), UTF_8);
  }

  private static List<String> codes(Input input) {
    return input.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\r", "\\r")
        .replace("\n", "\\n");
  }

  private static String json(String sdp) {
    return "{\"type\":\"offer\",\"sdp\":\"" + escaped(sdp) + "\"}";
  }

  private static String message(String body, int length) {
    return INVITE + "c: application/sdp\r\nl: " + length + "\r\n\r\n" + body;
  }

  private static String message(String body) {
    return message(body, body.getBytes(UTF_8).length);
  }

  private static String multipart(String body) {
    return "--b\r\nContent-Type: application/rs-metadata+xml\r\n\r\n<?xml version='1.0'?>\r\n<recording/>\r\n"
        + "--b\r\nContent-Type: application/sdp\r\n\r\n"
        + body
        + "\r\n--b--\r\n";
  }

  static Stream<String> wrapped() {
    return Stream.of(
        message(SDP),
        message(SDP, 10),
        "\uFEFF" + message(SDP),
        "RTSP/1.0 200 OK\r\nCSeq: 2\r\n" + SDP,
        "<--- SIP read from UDP:192.0.2.1:5060 --->\n"
            + message(SDP)
            + "<------------->\n--- (9 headers) ---\n",
        INVITE + "l: 0\r\n\r\n" + message(SDP) + "SIP/2.0 100 Trying\r\nl: 0\r\n\r\n",
        multipart(SDP),
        INVITE
            + "Content-Type: multipart/mixed;boundary=b\r\nContent-Length: 400\r\n\r\n"
            + multipart(SDP),
        json(SDP),
        json(SDP)
            .replace("=", "\\u003d")
            .replace("/", "\\/")
            .replace("\u00e9", "\\u00e9")
            .replace("\uD83D\uDE00", "\\ud83d\\ude00"),
        "{\n  \"jsep\": " + json(SDP) + "\n}",
        "{\"data\":\"" + escaped(json(SDP)) + "\",\"to\":\"b\"}",
        "{\"data\":\"" + escaped("{\"data\":\"" + escaped(json(SDP)) + "\"}") + "\"}",
        SDP.replace("\r\n", "\\r\\n"),
        "10:00:01 INFO start\nt=10:00:02 msg=\"got "
            + escaped(SDP)
            + "\" peer=b\n10:00:03 INFO done\n",
        "<134>host proxy: " + message(SDP).replace("\r\n", "#015#012") + "\n",
        "sent " + escaped(multipart(SDP)),
        "b'" + SDP.replace("\r\n", "\\r\\n").replace("\u00e9", "\\xc3\\xa9") + "'",
        SDP.replace("\r\n", "\\r\\n\n"),
        SDP.lines()
            .map(line -> "\"" + escaped(line) + "\\r\\n\"")
            .collect(Collectors.joining(" +\n    ", "String offer = ", ";\n")),
        "type: offer, sdp: " + SDP,
        "\r\n" + SDP.replaceAll("(?m)^", "    ") + "  ",
        message(SDP).replaceAll("(?m)^", "> "),
        SDP.replaceAll("(?m)^", "\u00a0\u00a0"));
  }

  @ParameterizedTest
  @MethodSource("wrapped")
  void takesTheDescriptionOutWithANote(String whole) {
    Input input = of(whole);
    assertEquals(SDP, text(input));
    assertEquals(Format.SDP, input.format());
    assertEquals(Set.of("unwrapped"), Set.copyOf(codes(input)));
  }

  static Stream<String> bare() {
    return Stream.of(
        SDP,
        "\uFEFF" + SDP,
        "\n\n" + SDP,
        "    " + SDP,
        "junk\n" + SDP,
        "<junk>\n" + SDP,
        SDP + SDP,
        SDP.substring(5),
        "\n" + SDP + "--b--\r\nContent-Type: application/sdp\r\n",
        "\uFEFF" + SDP + "a=x:" + json(SDP),
        "--\n" + SDP,
        " m=audio 1 RTP/AVP 0",
        "",
        "prose");
  }

  @ParameterizedTest
  @MethodSource("bare")
  void leavesBareSdpAlone(String whole) {
    assertEquals(whole, text(of(whole)));
    assertEquals(Format.SDP, of(whole).format());
    assertEquals(List.of(), of(whole).diagnostics());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsWideEncodingsWithOrWithoutAMark(String name) {
    for (String mark : List.of("", "\uFEFF")) {
      Charset charset = Charset.forName(name);
      assertEquals(SDP, text(Input.of((mark + json(SDP)).getBytes(charset), Limits.standard())));
      Input xml =
          Input.of(
              (mark + "<?xml version='1.0' encoding='UTF-16'?>" + XML).getBytes(charset),
              Limits.standard());
      assertEquals(Format.SDPNG, xml.format());
      assertEquals("<?xml version='1.0'" + " ".repeat(18) + "?>" + XML, text(xml));
    }
  }

  @Test
  void believesADeclaredEncodingOnlyForBytes() {
    String document = "<?xml version='1.0' encoding='ISO-8859-1'?>" + XML;
    assertArrayEquals(
        document.getBytes(ISO_8859_1),
        Input.of(document.getBytes(ISO_8859_1), Limits.standard()).bytes());
    assertFalse(text(Input.of(document, Limits.standard())).contains("8859"));
  }

  @Test
  void findsXmlAfterBlankLinesAndInMessages() {
    String document = "<?xml version='1.0'?>\n" + XML;
    for (String whole :
        List.of("\n  " + document, INVITE + "\r\n" + document + "\r\n", json(document))) {
      assertEquals(Format.SDPNG, of(whole).format());
      assertEquals(document, text(of(whole)));
    }
    assertEquals(Format.SDPNG, of("<html/>").format());
  }

  @Test
  void takesTheFirstOfSeveralAndSaysSo() {
    String other = SDP.replace("5004", "6000");
    for (String whole :
        List.of(
            message(SDP) + message(other),
            multipart(SDP) + multipart(other),
            "[" + json(SDP) + "," + json(other) + "]",
            escaped(SDP) + "\n" + escaped(other),
            escaped(message(SDP) + message(other)))) {
      Input input = of(whole);
      assertEquals(SDP, text(input));
      List<Diagnostic> several =
          input.diagnostics().stream()
              .filter(found -> found.code().equals("several-descriptions"))
              .toList();
      assertEquals(1, several.size(), whole);
      assertTrue(several.get(0).message().contains("(2)"), whole);
    }
  }

  @Test
  void warnsOfACutButNotOfChangedLineEnds() {
    assertTrue(codes(of(message(SDP, 900))).contains("cut-short"));
    assertTrue(codes(of(json(SDP).substring(0, 60))).contains("cut-short"));
    assertEquals(List.of("unwrapped"), codes(of(message(SDP).replace("\r\n", "\n"))));
    assertEquals(List.of("unwrapped"), codes(of(message(SDP).strip())));
  }

  @Test
  void refusesAMessageWithNoBody() {
    SdpngException refusal = assertThrows(SdpngException.class, () -> of(INVITE + "l: 0\r\n\r\n"));
    assertEquals("not-a-description", refusal.diagnostics().get(0).code());
  }

  @Test
  void movesDiagnosticsToTheirPlacesInTheWholeInput() {
    List<Diagnostic> found =
        List.of(new Diagnostic(Severity.WARNING, "x", "x", 2, 3), Diagnostic.warning("y", "y"));
    assertEquals(
        List.of(new Diagnostic(Severity.WARNING, "x", "x", 7, 5), found.get(1)),
        of(message(SDP).replaceAll("(?m)^", "  ")).locate(found));
    assertEquals(json(SDP).indexOf("- 1 1") + 1, of(json(SDP)).locate(found).get(0).column());
  }

  @Test
  void refusesInputOverTheLimit() {
    Limits small = Limits.standard().with(Limit.SDP_BYTES, 50).with(Limit.XML_BYTES, 50);
    for (String whole : List.of(SDP, json(SDP), XML)) {
      assertThrows(LimitException.class, () -> Input.of(whole, small));
    }
  }

  @Property(seed = "3", tries = 2000)
  void anyMixOfPiecesGivesPlacesInsideTheInputOrARefusal(@ForAll("mixes") String whole) {
    try {
      Input input = of(whole);
      Diagnostic moved =
          input.locate(List.of(new Diagnostic(Severity.NOTE, "x", "x", 1, 1))).get(0);
      assertTrue(
          moved.line() >= 1 && moved.line() <= whole.lines().count() + 1 && moved.column() >= 1);
    } catch (SdpngException refusal) {
      assertEquals("not-a-description", refusal.diagnostics().get(0).code());
    }
  }

  @Provide
  Arbitrary<String> mixes() {
    return Arbitraries.of(
            "v=0",
            "\r\n",
            "\n",
            "\r",
            "\\r\\n",
            "\\\\n",
            "\"",
            "\\",
            "\\u",
            "\\ud83d",
            "\"sdp\":\"",
            "m=a 1",
            " ",
            "--b",
            "l: 7",
            INVITE,
            "c: application/sdp",
            "<sdpng ",
            "<?xml ",
            ">",
            "#012",
            "type: offer, sdp: ",
            "\uFEFF",
            "\0")
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces));
  }
}
