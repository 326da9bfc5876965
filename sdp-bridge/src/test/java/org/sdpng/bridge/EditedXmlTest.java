package org.sdpng.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Result;
import org.sdpng.model.Status;
import org.sdpng.sdp.SessionDescription;

/** The second law, edit by edit. */
class EditedXmlTest {
  private static final String AUDIO =
      "m=audio 5004 RTP/AVP 96 0\na=x:1\na=fmtp:96 a=1; b=2\na=x:2 \na=rtpmap:96 L16/8000/1\na=x:3\n";
  private static final String VIDEO = "m=video 5006 RTP/AVP 31\n";
  private static final String SDP = Trips.HEAD + AUDIO + VIDEO;

  static Stream<Arguments> edits() {
    return Stream.of(
        Arguments.of(
            "a parameter loses its odd spelling alone",
            "\"b\">2<",
            "\"b\">3<",
            SDP.replace("a=1; b=2", "a=1;b=3")),
        Arguments.of(
            "the first of a kind goes",
            "<sdp:attribute name=\"x\" text=\"1\"/>",
            "",
            SDP.replace("a=x:1\n", "")),
        Arguments.of(
            "the middle one changes in place",
            "text=\"2\"",
            "text=\"5\"",
            SDP.replace("a=x:2 ", "a=x:5")),
        Arguments.of(
            "a new one goes beside its kind",
            "text=\"2\"/>",
            "$0<sdp:attribute name=\"y\"/>",
            SDP.replace("a=x:2 \n", "a=x:2 \na=y\n")),
        Arguments.of(
            "a bandwidth goes before the attributes",
            "text=\"3\"/>",
            "$0<sdp:bandwidth name=\"AS\">64</sdp:bandwidth>",
            SDP.replace("a=x:1", "b=AS:64\na=x:1")),
        Arguments.of(
            "an alternative takes its lines along",
            "(?s)<alt name=\"audio-1-l16\">.*?</alt>",
            "",
            Trips.HEAD + "m=audio 5004 RTP/AVP 0\na=x:1\na=x:2 \na=x:3\n" + VIDEO),
        Arguments.of(
            "a component goes whole",
            "(?s)<component name=\"audio-1\".*?</component>",
            "",
            Trips.HEAD + VIDEO),
        Arguments.of(
            "one stream's address leaves the session's alone",
            "(?s)(5004.*?)192.0.2.1",
            "$1::1",
            SDP.replace("96 0\n", "96 0\nc=IN IP6 ::1\n")),
        Arguments.of(
            "every stream's address stays at session level",
            ">192.0.2.1<",
            ">192.0.2.2<",
            SDP.replace("c=IN IP4 192.0.2.1", "c=IN IP4 192.0.2.2")),
        Arguments.of(
            "an omitted direction appears",
            "video\" status=\"active",
            "video\" status=\"recvonly",
            SDP + "a=recvonly\n"),
        Arguments.of(
            "an omitted rtpmap appears when it must",
            ">31<",
            ">99<",
            Trips.HEAD + AUDIO + "m=video 5006 RTP/AVP 99\na=rtpmap:99 H261/90000\n"),
        Arguments.of(
            "an unused stream gets port 0",
            "video\" status=\"active",
            "video\" status=\"unused",
            SDP.replace("5006", "0")),
        Arguments.of("the session's name changes", "s=-", "s=New", SDP.replace("s=-", "s=New")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("edits")
  void anEditChangesJustItsLines(String name, String pattern, String replacement, String expected) {
    assertEquals(expected, Trips.sdp(Trips.xml(SDP).replaceAll(pattern, replacement)));
  }

  @Test
  void aStreamThatLosesAnInheritedValueDoesNotGetItBack() {
    String xml =
        Trips.xml(Trips.HEAD + "a=setup:active\n" + VIDEO + VIDEO)
            .replaceFirst("<dtls:setup>active</dtls:setup>", "");
    assertEquals(Trips.HEAD + VIDEO + VIDEO + "a=setup:active\n", Trips.sdp(xml));
  }

  @Test
  void aLayoutCannotAddALine() {
    String xml =
        Trips.xml(SDP)
            .replaceAll("(fmtp:l16~\\w+);\\S+", "$1;9,0,0a613d78")
            .replace("session v", "session _~00000000;0,0,613d78 v");
    assertEquals("\n" + SDP.replace("a=1; b=2", "a=1;b=2"), Trips.sdp(xml));
  }

  @ParameterizedTest
  @ValueSource(strings = {"12,1,39", "2,4,746f6f6c", "10,0,633d333b", "8,0,20"})
  void aLayoutCannotChangeWhatALineSays(String edit) {
    String xml = Trips.xml(SDP).replaceAll("(fmtp:l16~\\w+);\\S+", "$1;" + edit);
    Result<SessionDescription> result = Trips.BRIDGE.toSdp(Trips.BRIDGE.read(xml).value());
    assertEquals(
        SDP.replace("a=1; b=2", "a=1;b=2").replace("x:2 ", "x:2").replace("8000/1", "8000"),
        result.value().toString());
    assertEquals(List.of("unknown-layout"), Trips.codes(result.diagnostics()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"version 3 lf", "version 1 sideways", "nonsense"})
  void anUnknownLayoutGivesCanonicalSdpAndAWarning(String header) {
    Result<SessionDescription> result =
        Trips.BRIDGE.toSdp(
            Trips.BRIDGE.read(Trips.xml(SDP).replace("version 1 lf", header)).value());
    assertEquals(Trips.canonical(SDP), result.value().toString());
    assertEquals(List.of("unknown-layout"), Trips.codes(result.diagnostics()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "component name=\"audio-1",
        "(name|ref)=\"video-1",
        " name=\"(audio|video)-1(?=\")",
        "(name|ref)=\"(audio|video)-1",
        "alt name=\"audio-1-[a-z0-9]+"
      })
  void namesChangeNoLine(String name) {
    String xml = Trips.xml(SDP);
    String renamed = xml.replaceAll(name, "$0x");
    assertNotEquals(xml, renamed);
    assertEquals(SDP, Trips.sdp(renamed));
  }

  @Test
  void keywordsAreInTheSessionsCharacterSet() {
    String sdp = Trips.HEAD + "a=charset:ISO-8859-1\na=keywds:caf\u00e9\n";
    String xml = Trips.xml(sdp);
    assertTrue(xml.contains("text=\"caf\u00e9\"") && xml.contains("version 2"), xml);
    assertEquals(sdp.replace("caf", "th"), Trips.sdp(xml.replace("caf", "th")));
  }

  @Test
  void aControlOnAnotherStreamLeavesPortZeroInUse() {
    String sdp = Trips.HEAD + "m=audio 0 RTP/AVP 0\nm=video 0 RTP/AVP 31\na=control:1\n";
    assertEquals(Status.ACTIVE, Trips.description(sdp).components().get(0).status());
    assertFalse(SessionDescription.parse(sdp).media().get(0).isDisabled());
  }
}
