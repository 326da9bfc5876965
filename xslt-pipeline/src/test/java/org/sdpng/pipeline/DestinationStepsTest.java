package org.sdpng.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.HEAD;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.sdp;
import static org.sdpng.pipeline.StepSamples.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.SdpngException;

class DestinationStepsTest {
  private static final String PLACES = "m=|c=|a=rtcp:|a=candidate|a=path";
  private static final String ICE =
      HEAD
          + """
          m=audio 3000 RTP/AVP 0
          a=ice-ufrag:abcd
          a=candidate:1 1 UDP 9 10.0.0.1 3000 typ host
          a=candidate:1 2 UDP 8 10.0.0.1 3001 TYP HOST
          a=candidate:2 1 UDP 7 192.0.2.1 4000 typ srflx raddr 10.0.0.1 rport 3000
          a=candidate:3 1 UDP 5 2001:db8::1 5000 typ relay raddr 192.0.2.1 rport 4000
          a=candidate:3 2 UDP 4 2001:db8::1 5008 TYP relay raddr 10.0.0.1 rport 3001
          """;

  @Test
  void theDefaultAndRelatedAddressesFollowTheCandidatesThatGo() {
    assertEquals(
        List.of(
            "c=IN IP6 2001:db8::1",
            "m=audio 5000 RTP/AVP 0",
            "a=candidate:3 1 UDP 5 2001:db8::1 5000 typ relay raddr 0.0.0.0 rport 9",
            "a=candidate:3 2 UDP 4 2001:db8::1 5008 TYP relay raddr 0.0.0.0 rport 9",
            "a=rtcp:5008"),
        lines(sdp(ICE, "drop-candidates type=host,srflx"), PLACES));
  }

  @Test
  void withNoCandidateLeftTheDefaultIsThePlaceholderUnlessThereIsNoIce() {
    assertEquals(
        List.of("c=IN IP4 0.0.0.0", "m=audio 9 RTP/AVP 0"),
        lines(sdp(ICE, "drop-candidates"), PLACES));
    assertTrue(warnings(ICE, "drop-candidates").contains("no candidate left"));
    assertEquals(
        List.of("c=IN IP4 10.0.0.1", "m=audio 3000 RTP/AVP 0"),
        lines(sdp(ICE, "drop-attributes names=ice-ufrag", "drop-candidates"), PLACES));
  }

  @Test
  void aBundledStreamWithNoCandidatesFollowsItsGroup() {
    String offer = ICE + "m=video 3000 RTP/AVP 31\na=rtcp:3000 IN IP4 10.0.0.1\n";
    assertEquals(
        List.of(
            "c=IN IP4 192.0.2.1",
            "m=audio 4000 RTP/AVP 0",
            "m=video 4000 RTP/AVP 31",
            "a=rtcp:4000 IN IP4 192.0.2.1"),
        lines(sdp(offer, "drop-candidates type=host,relay"), "m=|c=|a=rtcp:"));
  }

  @Test
  void aCandidateAmongTheCapabilitiesGoesToo() {
    String kept = HEAD + "m=audio 2 RTP/AVP 0\na=acap:2 ptime:20\n";
    assertEquals(
        kept + "a=pcfg:1 a=2\n",
        sdp(
            kept + "a=acap:1 candidate:1 1 UDP 9 10.0.0.2 4 typ host\na=pcfg:1 a=1,2\n",
            "drop-candidates type=host"));
  }

  @Test
  void aConfigurationLosesOnlyTheCapabilitiesOfItsOwnStream() {
    String first = HEAD + "m=audio 2 RTP/AVP 0\na=acap:1 ptime:20\na=pcfg:1 a=1\n";
    String second = "m=audio 4 RTP/AVP 0\n";
    assertEquals(
        first + second,
        sdp(
            first + second + "a=acap:1 candidate:1 1 UDP 9 10.0.0.2 6 typ host\na=pcfg:2 a=1\n",
            "drop-candidates type=host"));
  }

  @Test
  void aNewPortTakesRtcpAndTheDefaultCandidateWithIt() {
    assertEquals(
        BROWSER
            .replace("50000", "6000")
            .replace("50001", "6001")
            .replace("50002", "6002")
            .replace("50004", "6004"),
        sdp(BROWSER, "set-port value=6000"));
    assertEquals(ICE.replace(" 300", " 600"), sdp(ICE, "set-port value=6000 media=audio"));
    assertEquals(
        List.of("m=audio 4000 RTP/AVP 0 8 9", "m=video 6000 RTP/AVP 98"),
        lines(sdp(PHONE, "set-port value=6000 media=video"), "m="));
  }

  @Test
  void streamsThatShareAPortInABundleGoOnSharing() {
    assertEquals(
        BROWSER.replaceAll("5000[02]", "6000").replace("50001", "6001"),
        sdp(BROWSER.replace("50002", "50000"), "set-port value=6000 media=video"));
  }

  @Test
  void aRangeOfPortsAndAnMsrpPathAreMinded() {
    String offer =
        HEAD
            + "m=video 2/2 RTP/AVP 31\n"
            + "m=message 8 TCP/MSRP *\n"
            + "a=path:msrp://a:8/r;tcp msrp://b:8/s;tcp\n";
    assertEquals(
        List.of(
            "m=video 100/2 RTP/AVP 31",
            "m=message 104 TCP/MSRP *",
            "a=path:msrp://a:8/r;tcp msrp://b:104/s;tcp"),
        lines(sdp(offer, "set-port value=100"), "m=|a=path"));
  }

  @Test
  void aPortThatCannotBeSetIsReported() {
    String offer =
        HEAD + "m=audio 2 RTP/AVP 0\na=rtcp:77\nm=video 0 RTP/AVP 31\nm=text 4 RTP/AVP 98\n";
    assertTrue(warnings(offer, "set-port value=6 media=video").contains("stream 2 is disabled"));
    assertTrue(warnings(offer, "set-port value=6").contains("RTCP on port 77"));
    assertTrue(warnings(offer, "set-port value=4 media=audio").contains("stream 3 has port 4 too"));
    assertThrows(SdpngException.class, () -> sdp(offer, "set-port value=65534"));
  }
}
