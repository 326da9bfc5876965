package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.UNTIDY;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;
import static org.sdpng.pipeline.StepSamples.without;

import java.util.List;
import org.junit.jupiter.api.Test;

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
            + "b=AS:1\nt=0 0\nc=IN IP4 10.0.0.1\nm=audio 2 RTP/AVP 0\nt=1 2\ni=late\nb=AS:1\na=ptime:20\n",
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
    assertEquals(
        UNTIDY.replace("m=audio 5004", "m=audio 0"), sdp(UNTIDY, "disable-media media=audio"));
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
  }

  @Test
  void candidatesGoWhenTheyMatchBothParameters() {
    assertEquals(
        without(BROWSER, "a=candidate:882345"), sdp(BROWSER, "drop-candidates protocol=tcp"));
    assertEquals(
        without(BROWSER, "a=candidate:771234"),
        sdp(BROWSER, "drop-candidates protocol=udp type=host"));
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
