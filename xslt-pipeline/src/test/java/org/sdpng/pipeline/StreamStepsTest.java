package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.sdp.SessionDescription;

class StreamStepsTest {
  @Test
  void bandwidthLandsAfterTheConnectionAndIsReplacedWhenSetAgain() {
    assertEquals(
        BROWSER.replace("120\nc=IN IP4 10.1.2.30\n", "120\nc=IN IP4 10.1.2.30\nb=AS:256\n"),
        sdp(
            BROWSER,
            "set-bandwidth media=video type=AS value=512",
            "set-bandwidth media=video type=as value=256"));
  }

  @Test
  void bandwidthCanBeSetForTheSession() {
    String step = "set-bandwidth media=session type=CT value=900";
    assertEquals(BROWSER.replace("t=0 0", "b=CT:900\nt=0 0"), sdp(BROWSER, step));
    assertEquals(List.of("b=CT:900", "t=0 0"), lines(sdp(PHONE, step), "b=|t="));
  }

  @Test
  void newLinesAreInOrderEvenAmongLinesThatAreNot() {
    String head = "v=0\no=- 1 1 IN IP4 10.0.0.1\ns=-\n";
    assertEquals(
        head
            + "b=AS:1\n"
            + "t=0 0\n"
            + "c=IN IP4 10.0.0.1\n"
            + "m=audio 2 RTP/AVP 0\n"
            + "t=1 2\n"
            + "i=late\n"
            + "b=AS:1\n"
            + "a=ptime:20\n",
        sdp(
            head + "t=0 0\nc=IN IP4 10.0.0.1\nm=audio 2 RTP/AVP 0\nt=1 2\ni=late\n",
            "set-ptime value=20",
            "set-bandwidth media=audio,session type=AS value=1"));
  }

  @Test
  void bandwidthFollowsAMalformedConnectionToo() {
    String offer = "v=0\no=- 1 1 IN IP4 10.0.0.1\ns=-\nc=IN IP4\nt=0 0\n";
    offer += "b=CT:9\n";
    assertEquals(
        offer.replace("t=", "b=AS:1\nt="),
        sdp(offer, "set-bandwidth media=session type=AS value=1"));
  }

  @Test
  void aSharedTransportChangesOnlyForTheChosenStream() {
    assertEquals(
        List.of("m=audio 4000 RTP/AVP 0 8 9", "a=ptime:30", "m=video 4002 RTP/AVP 98", "b=AS:128"),
        lines(
            sdp(PHONE, "set-ptime value=30", "set-bandwidth media=video type=AS value=128"),
            "m=|b=|a=ptime"));
  }

  @Test
  void packetTimeIsSetOnAudioOnly() {
    String result = sdp(BROWSER, "set-ptime value=40", "set-ptime value=20");
    assertEquals(BROWSER, without(result, "a=ptime:20"));
    assertEquals(List.of("a=ptime:20", "a=mid:v"), lines(result, "a=ptime|a=mid:v"));
  }

  @Test
  void directionIsSetOnMediaButNotOnDataChannels() {
    assertEquals(
        BROWSER.replaceAll("a=send(recv|only)", "a=inactive"),
        sdp(BROWSER, "set-direction direction=inactive"));
    assertEquals(
        List.of("m=video 4002 RTP/AVP 98", "a=recvonly"),
        lines(sdp(PHONE, "set-direction direction=recvonly media=video"), "m=video|a=recvonly"));
  }

  @Test
  void directionDoesNotReviveADisabledStream() {
    assertEquals(
        List.of("m=video 0 RTP/AVP 98"),
        lines(
            sdp(PHONE, "disable-media media=video", "set-direction direction=sendonly"),
            "m=video"));
  }

  @Test
  void disablingChangesThePortAndTheGroup() {
    assertEquals(
        BROWSER.replace("m=audio 50000", "m=audio 0").replace("BUNDLE a v d", "BUNDLE v d"),
        sdp(BROWSER, "disable-media media=audio"));
    assertEquals(List.of(), lines(sdp(BROWSER, "disable-media media=*"), "a=group|m=\\w+ [1-9]"));
  }

  @Test
  void aBundleOnlyStreamTakesOverFromADisabledFirstStream() {
    String offer =
        BROWSER.replace("m=video 50002", "m=video 0").replace("a=mid:v", "a=mid:v\na=bundle-only");
    String result = sdp(offer, "disable-media media=audio");
    assertTrue(result.contains("m=video 50000 "), result);
    assertEquals(List.of(), lines(result, "a=bundle-only"));
    assertEquals(6, lines(result, "a=candidate").size());
    String keyed =
        HEAD
            + "a=group:BUNDLE a v\nm=audio 2 RTP/SAVP 0\na=mid:a\na=rtcp-mux\na=key-mgmt:mikey AQ\n"
            + "a=ptime:20\nm=video 0 RTP/SAVP 31\na=mid:v\na=bundle-only\n";
    assertEquals(
        List.of("a=key-mgmt:mikey AQ", "a=mid:v", "a=rtcp-mux"),
        lines(sdp(keyed, "disable-media media=audio").split("m=video")[1], "a=").stream()
            .sorted()
            .toList());
  }

  @Test
  void candidatesGoWhenTheyMatchBothParameters() {
    assertEquals(
        without(BROWSER, "a=candidate:882345"), sdp(BROWSER, "drop-candidates protocol=tcp"));
    assertEquals(
        without(BROWSER, "a=candidate:993456"),
        sdp(BROWSER, "drop-candidates protocol=udp type=srflx"));
    assertEquals(
        without(UNTIDY, "a=candidate"), sdp(UNTIDY, "drop-candidates protocol=tcp type=host"));
    assertEquals(List.of(), lines(sdp(PHONE, "drop-candidates type=host"), "a=candidate"));
  }

  @Test
  void attributesGoByTheirWholeNameWhetherKnownOrCarried() {
    assertEquals(
        without(BROWSER, "a=(rtcp|x-route|imageattr):"),
        sdp(BROWSER, "drop-attributes names=rtcp,X-Route,imageattr,pt"));
    assertEquals(without(UNTIDY, "a=crypto"), sdp(UNTIDY, "drop-attributes names=crypto"));
    assertEquals(without(sdp(PHONE), "a=label"), sdp(PHONE, "drop-attributes names=label"));
  }

  @Test
  void underRtspADisabledStreamGoesWithAllThatOnlyItUses() {
    String video = "m=video 0 RTP/AVP 26\na=control:v\na=mid:v\n";
    String offer = HEAD + "a=group:LS a v\nm=audio 0 RTP/SAVP 0\na=control:a\na=mid:a\n" + video;
    for (String step : List.of("disable-media media=AUDIO", "keep-codecs names=jpeg")) {
      Result<SessionDescription> result = Bridge.standard().toSdp(apply(offer, step).value());
      assertEquals(HEAD + "a=group:LS v\n" + video, result.value().toString());
      assertEquals(List.of(), result.diagnostics());
    }
  }

  @Test
  void aBandwidthCapAlsoLowersTheOtherMeasure() {
    String offer = HEAD + "m=video 2 RTP/AVP 34\nb=AS:4200\nb=tias:4000000\n";
    String step = "set-bandwidth media=video type=";
    assertEquals(
        List.of("b=AS:512", "b=tias:512000"), lines(sdp(offer, step + "as value=512"), "b="));
    assertEquals(
        List.of("b=AS:65", "b=tias:64001"), lines(sdp(offer, step + "TIAS value=64001"), "b="));
    assertEquals(
        List.of("b=AS:4100", "b=tias:4000000"), lines(sdp(offer, step + "AS value=4100"), "b="));
    assertTrue(warnings(offer, step + "AS value=9000").contains("a lower b=TIAS beside it"));
    assertEquals(
        List.of("b=TIAS:8000", "b=AS:8"),
        lines(
            sdp(
                HEAD.replace("t=", "b=TIAS:64000\nt="),
                "set-bandwidth media=session type=AS value=8"),
            "b="));
  }

  @Test
  void keywordsMatchInAnyCase() {
    String offer =
        HEAD + "a=group:bundle a\nm=audio 2 RTP/AVP 0\na=mid:a\na=PTIME:30\na=SendOnly\n";
    assertEquals(
        List.of("a=recvonly"), lines(sdp(offer, "set-direction direction=RecvOnly"), "a=\\w+nly"));
    assertEquals(List.of("a=ptime:20"), lines(sdp(offer, "set-ptime value=20"), "(?i)a=ptime"));
    assertEquals(List.of(), lines(sdp(offer, "disable-media media=audio"), "a=group"));
  }

  @Test
  void aStepSaysWhatItCouldNotDo() {
    String offer = HEAD + "m=audio 2 RTP/AVP 0\na=maxptime:20\n";
    assertTrue(warnings(offer, "set-ptime value=40").contains("has maxptime 20"));
    assertTrue(
        warnings(offer, "set-direction direction=inactive media=audio,vidoe").contains("'vidoe'"));
    assertTrue(
        warnings(offer, "set-bandwidth media=audio,vidoe type=AS value=1").contains("'vidoe'"));
    assertTrue(warnings(BROWSER, "drop-candidates type=host,stun").contains("'stun'"));
    assertTrue(warnings(BROWSER, "drop-attributes names=mid").contains("add group to names="));
    assertEquals("", warnings(BROWSER, "drop-attributes names=mid,group"));
    assertTrue(
        warnings(offer + "a=rmcap:1 G729/8000\n", "keep-codecs names=PCMU")
            .contains("still offers G729"));
  }

  @Test
  void theVersionRisesByOne() {
    assertEquals(BROWSER.replace("7001 2", "7001 4"), sdp(BROWSER, "next-version", "next-version"));
    assertEquals(
        HEAD.replace("1 1 IN", "1 9223372036854775808 IN"),
        sdp(HEAD.replace("1 1 IN", "1 9223372036854775807 IN"), "next-version"));
    assertTrue(render(PHONE, "next-version").contains(" version=\"2\""));
    assertThrows(SdpngException.class, () -> sdp(HEAD.replace("1 1 IN", "1 x IN"), "next-version"));
  }

  @Test
  void flatteningLeavesNoReferenceAndTheSameSdp() {
    for (String input : List.of(BROWSER, PHONE, UNTIDY)) {
      assertFalse(render(input, "flatten").contains(" ref="));
      assertEquals(sdp(input), sdp(input, "flatten"));
    }
  }

  @Test
  void thePageShowsFormatsButNoKeysAndKeepsMarkupAsText() {
    String page = render(BROWSER.replace("s=-", "s=<script>alert(1)</script>"), "to-html");
    assertTrue(page.contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt;</h1>"), page);
    assertTrue(page.contains("opus/48000/2"));
    assertFalse(page.contains("<script") || page.contains("Vn3kP0sLw8TzR5yBc2HdJ6mF"));
    assertTrue(render(PHONE, "to-html").contains("gain 0.5..12"));
  }
}
