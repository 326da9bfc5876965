package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.UNTIDY;
import static org.sdpng.pipeline.StepSamples.apply;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;
import static org.sdpng.pipeline.StepSamples.without;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;

class CodecStepsTest {
  private static final String OF_FORMAT = "a=(rtpmap|fmtp|rtcp-fb|imageattr|framesize):";

  @Test
  void keepingACodecKeepsItsRtxAndRedAndTakesEveryTraceOfTheRest() {
    String expected =
        without(BROWSER, OF_FORMAT + "(8|126|102|103|118|119|120) |a=rid:lo")
            .replace("111 63 0 8 126", "111 63")
            .replace("96 97 102 103 118 119 120", "96 97")
            .replace("pt=96,102", "pt=96")
            .replace("hi;~lo", "hi");
    assertEquals(expected, sdp(BROWSER, "keep-codecs names=OPUS,vp8"));
  }

  @Test
  void namingRtxDoesNotKeepTheRtxOfACodecThatGoes() {
    assertEquals(
        List.of("m=video 50002 UDP/TLS/RTP/SAVPF 102 103 118 119"),
        lines(sdp(BROWSER, "keep-codecs names=pcmu,h264,red,rtx"), "m=video"));
  }

  @Test
  void droppingACodecDropsWhatRefersToIt() {
    String expected =
        without(BROWSER, OF_FORMAT + "(111|63|96|97) ")
            .replace("111 63 0", "0")
            .replace("96 97 102", "102")
            .replace("pt=96,102", "pt=102");
    assertEquals(expected, sdp(BROWSER, "drop-codecs names=opus,VP8"));
  }

  @Test
  void aStreamLeftWithOnlyRepairFormatsIsDisabled() {
    assertEquals(
        BROWSER.replace("m=video 50002", "m=video 0").replace("BUNDLE a v d", "BUNDLE a d"),
        sdp(BROWSER, "drop-codecs names=VP8,H264"));
  }

  @Test
  void aRepeatedLineGoesWithItsFormat() {
    assertEquals(
        without(UNTIDY, OF_FORMAT + "96 ").replace("SAVP 0 96", "SAVP 0"),
        sdp(UNTIDY, "drop-codecs names=amr"));
  }

  @Test
  void anRtxThatAnotherStreamStillNeedsStays() {
    String stream =
        "m=video %d RTP/AVP 96 97 34\na=rtpmap:96 %s/90000\na=rtpmap:97 rtx/90000\na=fmtp:97 apt=96\n";
    String head = "v=0\no=- 1 1 IN IP4 10.0.0.1\ns=-\nc=IN IP4 10.0.0.1\nt=0 0\n";
    assertEquals(
        head + "m=video 2 RTP/AVP 34\n" + stream.formatted(4, "VP9"),
        sdp(
            head + stream.formatted(2, "VP8") + stream.formatted(4, "VP9"),
            "drop-codecs names=vp8"));
  }

  @Test
  void keepingNarrowsTokenSetsCapabilitiesAndConstraintsOfSdpng() {
    String step = "keep-codecs names=pcma,h263-1998";
    Description result = apply(PHONE, step).value();
    assertEquals(
        List.of("g711", "h263", "udp"),
        result.capabilities().stream().map(Definition::name).toList());
    assertEquals("h263", result.constraints().get(0).attributes().get("of"));
    assertEquals(List.of("m=audio 4000 RTP/AVP 8"), lines(sdp(result), "m=audio"));
  }

  @Test
  void droppingOneTokenOfASetKeepsTheOther() {
    assertEquals(
        List.of("m=audio 4000 RTP/AVP 0 9"),
        lines(sdp(PHONE, "drop-codecs names=pcma"), "m=audio"));
  }

  @Test
  void preferringChangesOnlyTheOrderOfFormats() {
    assertEquals(
        BROWSER
            .replace("111 63 0 8 126", "8 0 111 63 126")
            .replace("96 97 102 103", "102 103 96 97"),
        sdp(BROWSER, "prefer-codecs names=pcma,H264,PCMU"));
    assertEquals(
        List.of("m=audio 4000 RTP/AVP 9 0 8"),
        lines(sdp(PHONE, "prefer-codecs names=g722"), "m=audio"));
  }

  @Test
  void aFormatParameterIsMatchedByItsWholeName() {
    assertEquals(
        BROWSER.replace("useinbandfec=1", "useinbandfec=0;stereo=0"),
        sdp(
            BROWSER,
            "set-fmtp codec=opus name=stereo value=0",
            "set-fmtp codec=opus name=UseInbandFec value=0"));
  }

  @Test
  void aFormatParameterMayHaveNoNameOrBeTheFirst() {
    String result =
        sdp(
            BROWSER,
            "set-fmtp codec=telephone-event name= value=0-11",
            "set-fmtp codec=vp8 name=max-fr value=15");
    assertEquals(
        List.of("a=fmtp:126 0-11", "a=fmtp:96 max-fr=15"), lines(result, "a=fmtp:(126|96)"));
    assertEquals(without(BROWSER, "a=fmtp:126"), without(result, "a=fmtp:(126|96)"));
  }

  @Test
  void aFormatParameterReplacesAnEmptyLine() {
    String offer = BROWSER.replace("a=fmtp:126 0-15", "a=fmtp:126");
    assertEquals(
        List.of("a=fmtp:126 0-11"),
        lines(sdp(offer, "set-fmtp codec=telephone-event name= value=0-11"), "a=fmtp:126"));
  }

  @Test
  void aFormatParameterIsAlsoSetWhereSdpngOverridesIt() {
    assertEquals(
        List.of("a=fmtp:98 CIF=1"),
        lines(sdp(PHONE, "set-fmtp codec=h263-1998 name=cif value=1"), "a=fmtp"));
  }

  @Test
  void capabilitiesBecomeAFeatureExpression() {
    assertEquals(
        """
        (| (& (element="audio:codec") (encoding=[PCMU,PCMA]) (sampling=8000) )
           (& (element="audio:codec") (encoding=G722) (sampling=8000) )
           (& (element="audio:codec") (encoding=L16) (sampling=[16000,48000]) (gain=[5/10..12]) (delay<=40) )
           (& (element="video:codec") (encoding=H263-1998) (sampling=90000) (fmtp.CIF=2) )
           (& (element="rtp:udp") (network=IP4) ) )
        """,
        render(PHONE, "to-conneg"));
    assertTrue(render(BROWSER, "to-conneg").contains("(fmtp.profile-level-id=\"42e01f\")"));
  }
}
