package org.sdpng.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Diagnostic;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;

/** SDPng that no SDP stands behind. */
class HandWrittenTest {
  private static final String PLACE =
      "<rtp:ip-addr>192.0.2.1</rtp:ip-addr><rtp:rtp-port>5004</rtp:rtp-port>";
  private static final String PCMU = "<audio:encoding>PCMU</audio:encoding>";

  @Test
  void theExampleBecomesPlainSdp() throws IOException {
    assertEquals(
        """
        v=0
        o=gateway 1 1 IN IP4 192.0.2.30
        s=-
        t=0 0
        m=audio 40000 RTP/AVP 8 0 18
        c=IN IP4 192.0.2.30
        a=rtpmap:8 PCMA/8000
        a=rtpmap:0 PCMU/8000
        a=rtpmap:18 G729/8000
        a=sendrecv
        """
            .replace("\n", "\r\n"),
        Trips.sdp(Files.readString(Path.of("../examples/gateway.xml"))));
  }

  @Test
  void tokenSetsExpandAndTakeStaticTypesFirst() {
    String codec =
        "<audio:encoding>L16</audio:encoding><audio:channels>1 2</audio:channels><audio:sampling>44100 48000</audio:sampling>";
    assertEquals(
        List.of("11", "10", "96", "97"),
        convert(component("a", codec, PLACE), "").value().media().get(0).formats());
  }

  @Test
  void expansionIsCapped() {
    String codec = PCMU + "<sdp:fmtp name='a'>1 2 3 4 5</sdp:fmtp>".repeat(3);
    assertEquals(
        Limit.EXPANSION,
        assertThrows(LimitException.class, () -> convert(component("a", codec, PLACE), ""))
            .limit());
  }

  @Test
  void payloadTypesNeverClashWithinABundle() {
    String components =
        component(
                "a",
                "<audio:encoding>A</audio:encoding><audio:sampling>1</audio:sampling>",
                PLACE + "<sdp:mid>a</sdp:mid>")
            + component(
                "b",
                "<audio:encoding>B</audio:encoding><audio:sampling>1</audio:sampling>",
                PLACE + "<sdp:mid>b</sdp:mid><rtp:pt>96</rtp:pt>")
            + component(
                "c",
                "<audio:encoding>C</audio:encoding><audio:sampling>1</audio:sampling>",
                PLACE + "<sdp:mid>c</sdp:mid>");
    SessionDescription sdp =
        convert(
                components,
                "<def><sdp:session name='s'><sdp:group mids='a b'>BUNDLE</sdp:group></sdp:session></def>")
            .value();
    assertEquals(
        List.of("97", "96", "96"),
        sdp.media().stream().map(media -> media.formats().get(0)).toList());
  }

  static Stream<Arguments> losses() {
    String other =
        "<alt name='far'><audio:codec>"
            + PCMU
            + "</audio:codec><rtp:udp>"
            + PLACE.replace("5004", "6000")
            + "</rtp:udp></alt></component>";
    return Stream.of(
        Arguments.of("10..40", component("a", PCMU, PLACE + "<sdp:ptime min='10' max='40'/>"), ""),
        Arguments.of("x:colour", component("a", PCMU + "<x:colour>red</x:colour>", PLACE), ""),
        Arguments.of("'far'", component("a", PCMU, PLACE).replace("</component>", other), ""),
        Arguments.of("x:rule", component("a", PCMU, PLACE), "<constraints><x:rule/></constraints>"),
        Arguments.of(
            "MPEG-7",
            component("a", PCMU, PLACE),
            "<info><part type='MPEG-7' ref='urn:x'/></info>"),
        Arguments.of(
            "'spare'", component("a", PCMU, PLACE), "<cap><audio:codec name='spare'/></cap>"));
  }

  @ParameterizedTest
  @MethodSource("losses")
  void whatHasNoSdpFormIsNamedAndFailsWhenStrict(String named, String components, String rest) {
    List<Diagnostic> found = convert(components, rest).diagnostics();
    assertEquals(List.of("no-sdp-form"), Trips.codes(found));
    assertTrue(found.get(0).message().contains(named), found.toString());
    assertThrows(
        SdpngException.class, () -> Trips.BRIDGE.withStrict(true).toSdp(read(components, rest)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<sdp:title text='a&#10;a=x'/>", "<sdp:attribute name='a&#13;a=x'/>",
            "<sdp:tool text='a&#10;a=x'/>", "<sdp:line text='m=audio 1 RTP/AVP 0'/>",
        "<rtp:ip-addr net='a&#10;a=x'>::1</rtp:ip-addr>", "<rtp:rtp-port>70000</rtp:rtp-port>",
            "<rtp:extmap>urn:no-id</rtp:extmap>", "<rtp:pt>128</rtp:pt>"
      })
  void aValueThatWouldAddOrBreakALineIsRefused(String feature) {
    SdpngException refused =
        assertThrows(
            SdpngException.class, () -> convert(component("a", PCMU, PLACE + feature), ""));
    assertEquals(List.of("invalid-value"), Trips.codes(refused.diagnostics()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "two  spaces", "a\ttab", "café Ł 📞"})
  void linesEndInTheRightPlaceWhateverTheirCharacters(String title) {
    String feature = "<sdp:title text='" + title.replace("\t", "&#9;") + "'/>";
    String text = convert(component("a", PCMU, PLACE + feature), "").value().toString();

    assertTrue(text.contains("\r\ni=" + title + "\r\nc="), text);
    assertTrue(text.endsWith("\r\na=sendrecv\r\n"), text);
  }

  @Test
  void aMissingAddressAndPortAreMadeUpWithWarnings() {
    Result<SessionDescription> result = convert(component("a", PCMU, ""), "");
    assertTrue(result.value().toString().contains("m=audio 0 RTP/AVP 0\r\nc=IN IP4 0.0.0.0\r\n"));
    assertEquals(List.of("missing-value", "missing-value"), Trips.codes(result.diagnostics()));
  }

  private static String component(String name, String codec, String transport) {
    return "<component name='"
        + name
        + "'><alt name='"
        + name
        + "'><audio:codec>"
        + codec
        + "</audio:codec><rtp:udp>"
        + transport
        + "</rtp:udp></alt></component>";
  }

  private static Description read(String components, String rest) {
    return Trips.BRIDGE
        .read(
            "<sdpng xmlns='http://www.iana.org/sdpng' xmlns:audio='http://www.iana.org/sdpng/audio' xmlns:rtp='http://www.iana.org/sdpng/rtp'"
                + " xmlns:sdp='urn:x-sdpng:sdp' xmlns:x='urn:example:x'><cfg>"
                + components
                + "</cfg>"
                + rest
                + "</sdpng>")
        .value();
  }

  private static Result<SessionDescription> convert(String components, String rest) {
    return Trips.BRIDGE.toSdp(read(components, rest));
  }
}
