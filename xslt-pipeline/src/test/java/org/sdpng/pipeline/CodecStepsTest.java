package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.HEAD;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.UNTIDY;
import static org.sdpng.pipeline.StepSamples.apply;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;
import static org.sdpng.pipeline.StepSamples.warnings;
import static org.sdpng.pipeline.StepSamples.without;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        "m=video %d RTP/AVP 96 97 34\n"
            + "a=rtpmap:96 %s/90000\n"
            + "a=rtpmap:97 rtx/90000\n"
            + "a=fmtp:97 apt=96\n";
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CIF=1 QCIF=1 MaxBR=3840 | CIF   | CIF=2 QCIF=1 MaxBR=3840
          CIF=1 QCIF=1 MaxBR=3840 | qcif  | CIF=1 qcif=2 MaxBR=3840
          CIF=1 F                 | SQCIF | CIF=1 F SQCIF=2
          F CIF=1                 | CIF   | F CIF=2
          CIF=1,QCIF=1            | QCIF  | CIF=1,QCIF=2
          CIF=1 QCIF=1;K=1        | K     | CIF=1 QCIF=1;K=2
          CUSTOM=1, 2, 3          | CUSTOM | CUSTOM=2
          x=Z0I=,aM4=             | x     | x=2
          """)
  void aFormatParameterLeavesItsNeighboursHoweverTheyAreParted(
      String before, String name, String after) {
    String offer = HEAD + "m=video 2 RTP/AVP 34\na=fmtp:34 ";
    assertEquals(
        offer + after + "\n",
        sdp(offer + before + "\n", "set-fmtp codec=H263 value=2 name=" + name));
  }

  @Test
  void aStreamLeftWithOnlyEventsOrNoiseIsDisabledUnlessThatIsAllItHad() {
    String offer = HEAD + "m=audio 2 RTP/AVP 9 13 101\na=rtpmap:101 telephone-event/8000\n";
    String step = "keep-codecs names=PCMA,CN,telephone-event";
    assertEquals(offer.replace("audio 2", "audio 0"), sdp(offer, step));
    assertTrue(warnings(offer, step).contains("stream 1 would have only events"));
    assertEquals(offer.replace(" 9 13", ""), sdp(offer.replace(" 9", ""), "drop-codecs names=CN"));
  }

  @Test
  void anRtxInAStreamOfItsOwnFollowsItsCodec() {
    String offer =
        HEAD
            + "m=video 2 RTP/AVP 31 34\nm=video 4 RTP/AVP 96 97\n"
            + "a=rtpmap:96 rtx/90000\na=fmtp:96 apt=31\na=rtpmap:97 rtx/90000\na=fmtp:97 apt=34\n";
    assertEquals(
        List.of("m=video 2 RTP/AVP 34", "m=video 4 RTP/AVP 97"),
        lines(sdp(offer, "keep-codecs names=H263"), "m="));
  }

  @Test
  void capabilitiesAndSourcesThatNameAFormatFollowIt() {
    String offer =
        HEAD
            + """
            a=acap:5 imageattr:31 send *
            m=video 2 RTP/AVP 31 34
            a=ssrc:1 fmtp:31 CIF=1
            a=ssrc:1 fmtp:34 CIF=1
            a=tcap:1 RTP/SAVPF
            a=acap:1 rtcp-fb:31 nack
            a=acap:2 rtcp-fb:34 nack
            a=acap:3 rtpmap:34 H261/90000
            a=acap:4 ssrc:1 fmtp:31 CIF=2
            a=pcfg:1 t=1 a=1,2,[4,5]
            a=pcfg:2 a=1
            a=pcfg:3 t=1 a=-m:3
            a=pcfg:4 a=-m:3|2,[3]
            a=pcfg:5 a=-m:5 t=1
            """;
    assertEquals(
        HEAD
            + """
            m=video 2 RTP/AVP 34
            a=ssrc:1 fmtp:34 CIF=1
            a=tcap:1 RTP/SAVPF
            a=acap:2 rtcp-fb:34 nack
            a=pcfg:1 t=1 a=2
            a=pcfg:4 a=-m:2
            a=pcfg:5 a=-m t=1
            """,
        sdp(offer, "drop-codecs names=H261"));
  }

  @Test
  void aDroppedAttributeLeavesTheCapabilitiesToo() {
    String kept = HEAD + "m=audio 2 RTP/AVP 0\na=tcap:1 RTP/SAVP RTP/AVPF\n";
    String offer =
        kept
            + "a=acap:1 crypto:1 X inline:a\n"
            + "a=acap:2 rtcp-fb:0 nack\n"
            + "a=pcfg:1 t=1 a=1\n"
            + "a=pcfg:2 t=2 a=2\n";
    assertEquals(kept + "a=pcfg:2 t=2\n", sdp(offer, "drop-attributes names=crypto,rtcp-fb"));
    assertEquals(List.of(), lines(sdp(offer, "drop-attributes names=tcap"), "a=pcfg"));
    assertEquals(without(BROWSER, "a=rid|a=simulcast"), sdp(BROWSER, "drop-attributes names=rid"));
  }

  @Test
  void aRidGoesWithTheOneThatItDependsOn() {
    String rids =
        "a=rid:a send PT=31\na=rid:b send depend=a\na=RID:c send depend=b\na=RID:d send pt=31,34\n";
    assertEquals(
        HEAD + "m=video 2 RTP/AVP 34\na=RID:d send pt=34\na=SIMULCAST:send d\na=simulcast:send d\n",
        sdp(
            HEAD
                + "m=video 2 RTP/AVP 31 34\n"
                + rids
                + "a=SIMULCAST:recv a send ~c;d\na=simulcast:send a;b;c,d\n",
            "drop-codecs names=H261"));
  }

  @Test
  void aLayerNamesOnlyTheFormatsThatStay() {
    String offer =
        HEAD
            + "m=video 2 RTP/AVP 31 34\na=mid:L1\nm=video 4 RTP/AVP 31 26 32\na=mid:L2\n"
            + "a=depend:31 lay L1:31; 26 lay L1:31,34; 32 lay L1:31\n";
    assertEquals(
        List.of("a=depend:26 lay L1:34"), lines(sdp(offer, "drop-codecs names=H261"), "a=depend"));
    assertTrue(
        warnings(offer, "drop-codecs names=H261").contains("payload type 32 stays, but cannot"));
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
