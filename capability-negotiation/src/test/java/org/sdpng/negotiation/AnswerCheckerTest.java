package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.codes;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Diagnostic;
import org.sdpng.Result;

class AnswerCheckerTest {
  private static Result<Agreement> check(String offer, String answer) {
    return AnswerChecker.standard().check(alice(offer), bob(answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          stream-count > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|m=video 6 RTP/AVP 31
          media-changed > m=audio 2 RTP/AVP 0 > m=video 4 RTP/AVP 31
          protocol-changed > m=audio 2 RTP/AVP 0 > m=audio 4 TCP/RTP/AVP 0
          security-changed > m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A > m=audio 4 RTP/AVP 0
          security-changed > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B
          no-common-format > m=audio 2 RTP/AVP 0 13 > m=audio 4 RTP/AVP 13
          format-changed > m=audio 2 RTP/AVP 96|a=rtpmap:96 AMR/8000 > m=audio 4 RTP/AVP 96|a=rtpmap:96 AMR/8000|a=fmtp:96 octet-align=1
          direction-mismatch > m=audio 2 RTP/AVP 0|a=sendonly > m=audio 4 RTP/AVP 0|a=sendonly
          multicast-changed > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1 > m=audio 2 RTP/AVP 0
          multicast-changed > m=audio 2 RTP/AVP 0 > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1
          rtcp-mux-missing > m=audio 2 RTP/AVP 0|a=rtcp-mux|a=rtcp-mux-only > m=audio 4 RTP/AVP 0
          bundle-mismatch > m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux > a=group:BUNDLE a|m=audio 4 RTP/AVP 0|a=mid:a|a=rtcp-mux
          ice-credentials > m=audio 2 RTP/AVP 0|a=ice-ufrag:abcd > m=audio 4 RTP/AVP 0|a=ice-ufrag:efgh
          ice-missing > m=audio 9 RTP/AVP 0|c=IN IP4 0.0.0.0|ICE_A > m=audio 4 RTP/AVP 0
          keys-missing > m=audio 2 UDP/TLS/RTP/SAVP 0|ICE_A > m=audio 4 UDP/TLS/RTP/SAVP 0
          keys-missing > m=audio 2 UDP/TLS/RTP/SAVP 0|ICE_A > m=audio 4 UDP/TLS/RTP/SAVP 0|a=fingerprint:sha-1 AB:CD|a=setup:active
          setup-role > m=image 2 TCP t38|a=setup:actpass > m=image 4 TCP t38|a=setup:actpass
          setup-role > m=image 2 TCP t38 > m=image 4 TCP t38|a=setup:active
          setup-role > m=image 2 TCP t38|a=setup:passive > m=image 4 TCP t38
          connection-mismatch > m=image 2 TCP t38|a=connection:new > m=image 4 TCP t38|a=connection:existing
          crypto-mismatch > m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A|a=crypto:2 SHA32 KEY_C > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA32 KEY_B
          unusable-key > m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 inline:QUJD
          unusable-key > m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B NOVEL=1
          key-reused > m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A\u00a62^20
          sctp-port-missing > ICE_A|m=application 2 UDP/DTLS/SCTP x|a=sctp-port:1 > ICE_B|m=application 4 UDP/DTLS/SCTP x|a=setup:active
          sctp-port-mismatch > ICE_A|m=application 2 UDP/DTLS/SCTP x|a=sctp-port:0 > ICE_B|m=application 4 UDP/DTLS/SCTP x|a=setup:active|a=sctp-port:1
          fax-mismatch > m=image 2 udptl t38|a=T38FaxVersion:0 > m=image 4 udptl t38|a=T38FaxVersion:2
          floor-control-mismatch > m=application 2 UDP/BFCP *|a=floorctrl:s-only > m=application 4 UDP/BFCP *|a=floorctrl:s-only
          messaging-mismatch > m=message 2 TCP/MSRP *|a=path:msrp://a/1;tcp > m=message 4 TCP/MSRP *
          file-transfer-mismatch > m=message 2 TCP/MSRP *|a=file-selector:size:1|a=file-transfer-id:a > m=message 4 TCP/MSRP *|a=file-transfer-id:b
          """)
  void whatStopsTheCallIsOneError(String code, String offer, String answer) {
    assertEquals(List.of(code), codes(check(offer, answer).value().violations()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          stream-count > m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31 > m=audio 4 RTP/AVP 0
          timing-changed > m=audio 2 RTP/AVP 0 > t=1 2|m=audio 4 RTP/AVP 0
          mid-changed > m=audio 2 RTP/AVP 0|a=mid:a > m=audio 4 RTP/AVP 0|a=mid:b
          unused-stream-accepted > m=audio 0 RTP/AVP 0 > m=audio 4 RTP/AVP 0
          protocol-changed > m=audio 2 RTP/AVPF 0 > m=audio 4 RTP/AVP 0
          network-changed > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|c=IN IP6 2001:db8::2
          port-shared > m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31 > m=audio 4 RTP/AVP 0|m=video 4 RTP/AVP 31
          format-changed > m=video 2 RTP/AVP 96|a=rtpmap:96 H264/90000 > m=video 4 RTP/AVP 96|a=rtpmap:96 H264/90000|a=fmtp:96 profile-level-id=420028
          missing-rtpmap > m=audio 2 RTP/AVP 96|a=rtpmap:96 L16/8000 > m=audio 4 RTP/AVP 96
          nothing-to-protect > m=video 2 RTP/AVP 31 > m=video 4 RTP/AVP 31 96|a=rtpmap:96 rtx/90000|a=fmtp:96 apt=99
          direction-mismatch > m=audio 2 RTP/AVP 0|a=sendonly > m=audio 4 RTP/AVP 0
          multicast-changed > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1|a=ptime:20 > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1|a=ptime:30
          multicast-changed > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1 > m=audio 2 RTP/AVP 0 8|c=IN IP4 233.252.0.1/1
          not-offered > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=rtcp-mux
          not-offered > m=audio 2 RTP/AVPF 0 8 > m=audio 4 RTP/AVPF 0 8|a=rtcp-fb:* trr-int 1000
          not-offered > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=extmap:1 urn:a
          not-offered > m=audio 2 RTP/AVP 0|a=rid:a send > m=audio 4 RTP/AVP 0|a=rid:a send
          not-offered > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=ice-ufrag:abcd
          extmap-changed > m=audio 2 RTP/AVP 0|a=extmap:1 urn:a > m=audio 4 RTP/AVP 0|a=extmap:2 urn:a
          extmap-changed > m=audio 2 RTP/AVP 0|a=extmap:1/sendonly urn:a > m=audio 4 RTP/AVP 0|a=extmap:1 urn:a
          rtcp-mux-clash > m=audio 2 RTP/AVP 72|a=rtpmap:72 L16/8000|a=rtcp-mux > m=audio 4 RTP/AVP 72|a=rtpmap:72 L16/8000|a=rtcp-mux
          rtcp-mux-missing > a=group:BUNDLE a|m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux > a=group:BUNDLE a|m=audio 4 RTP/AVP 0|a=mid:a
          bundle-mismatch > a=group:BUNDLE a|m=audio 2 RTP/AVP 0|a=mid:a > a=group:BUNDLE a|m=audio 0 RTP/AVP 0|a=mid:a
          precondition-mismatch > m=audio 2 RTP/AVP 0|a=des:qos mandatory local send > m=audio 4 RTP/AVP 0|a=des:qos optional remote recv
          configuration-mismatch > m=audio 2 RTP/AVP 0|a=pcfg:1 > m=audio 4 RTP/AVP 0|a=acfg:2
          """)
  void whatLetsMediaFlowIsOneWarningUnlessStrict(String code, String offer, String answer) {
    Result<Agreement> result = check(offer, answer);
    assertEquals(List.of(), result.value().violations());
    assertEquals(List.of(code), codes(result.diagnostics()));
    assertEquals(
        List.of(code),
        codes(
            AnswerChecker.standard()
                .withStrict(true)
                .check(alice(offer), bob(answer))
                .value()
                .violations()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          not-offered > a=rtcp-mux > a=rtcp-mux|a=rtcp-fb:0 nack
          direction-mismatch > a=rtcp-mux|a=sendonly > a=rtcp-mux
          stream-count > a=rtcp-mux|m=video 0 RTP/AVP 31 > a=rtcp-mux
          extmap-changed > a=rtcp-mux|a=extmap:1 urn:a > a=rtcp-mux|a=extmap:2 urn:a
          rtcp-mux-missing > a=rtcp-mux > a=ptime:20
          ice-credentials > a=rtcp-mux > a=rtcp-mux|a=ice-pwd:short
          """)
  void webRtcIsHeldToWhatBrowsersRefuse(String code, String offer, String answer) {
    String section = "|m=audio 9 UDP/TLS/RTP/SAVPF 0|a=mid:0|";
    assertEquals(
        List.of(code),
        codes(
            check("ICE_A" + section + offer, "ICE_B" + section + "a=setup:active|" + answer)
                .value()
                .violations()));
  }

  @Test
  void eachSideSendsWithTheReceiversPayloadTypesOrderAndAddress() {
    Agreement agreement =
        check(
                "m=audio 2 RTP/AVP 8 97|a=rtpmap:97 iLBC/8000|a=fmtp:97 mode=20",
                "m=audio 4 RTP/AVP 110 8|a=rtpmap:110 ilbc/8000")
            .value();
    Agreement.Format pcma = new Agreement.Format("PCMA/8000", 8, Map.of());
    assertTrue(agreement.isValid());
    assertEquals(
        new Agreement.Flow(
            "RTP/AVP",
            Samples.BOB,
            4,
            false,
            List.of(new Agreement.Format("iLBC/8000", 110, Map.of("mode", "30")), pcma)),
        agreement.streams().get(0).fromOfferer());
    assertEquals(
        new Agreement.Flow(
            "RTP/AVP",
            Samples.ALICE,
            2,
            false,
            List.of(pcma, new Agreement.Format("ilbc/8000", 97, Map.of("mode", "30")))),
        agreement.streams().get(0).fromAnswerer());
  }

  @Test
  void bundledMediaGoToTheLeadersPort() {
    String bundle = "a=group:BUNDLE a b|m=audio %d RTP/AVP 0|a=mid:a|m=video %d RTP/AVP 31|a=mid:b";
    Agreement.Stream video =
        check(bundle.formatted(2, 4), bundle.formatted(10, 0) + "|a=bundle-only")
            .value()
            .streams()
            .get(1);
    assertEquals(List.of(10, 2), List.of(video.fromOfferer().port(), video.fromAnswerer().port()));
  }

  @Test
  void whatBreaksNoRuleStaysAWarningWhenStrict() {
    Result<Agreement> result =
        AnswerChecker.standard()
            .withStrict(true)
            .check(alice("m=audio 2 RTP/AVP 0"), bob("m=audio 4 RTP/AVP 0 8"));
    assertTrue(result.value().isValid());
    assertEquals(List.of("format-not-offered"), codes(result.diagnostics()));
  }

  @Test
  void aFaultHasItsLineAndShowsNoKey() {
    Diagnostic fault =
        check(
                "m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A",
                "m=audio 4 RTP/SAVP 0|a=ptime:20|a=crypto:1 SHA80 KEY_A")
            .value()
            .violations()
            .get(0);
    assertEquals(8, fault.line());
    assertFalse(fault.toString().contains("AAAA"));
  }

  @Test
  void aRefusedLastStreamThatIsLeftOutIsRefused() {
    assertEquals(
        List.of(true, false),
        check("m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31", "m=audio 4 RTP/AVP 0")
            .value()
            .streams()
            .stream()
            .map(Agreement.Stream::accepted)
            .toList());
  }

  @Test
  void anExtensionIdWithTwoMeaningsInABundleIsAWarning() {
    String both =
        "a=group:BUNDLE a v|m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux|a=extmap:2 urn:b|m=video 2"
            + " RTP/AVP 31|a=mid:v|a=rtcp-mux|a=extmap:2 urn:c";
    Result<Agreement> result = check(both, both);
    assertTrue(result.value().isValid());
    assertEquals(List.of("extmap-changed"), codes(result.diagnostics()));
  }
}
