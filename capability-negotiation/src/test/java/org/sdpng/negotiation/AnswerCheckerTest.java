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
import org.sdpng.Result;

class AnswerCheckerTest {
  private static Result<Agreement> check(String offer, String answer) {
    return AnswerChecker.standard().check(alice(offer), bob(answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      stream-count > m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31 > m=audio 4 RTP/AVP 0
      media-changed > m=audio 2 RTP/AVP 0 > m=video 4 RTP/AVP 31
      timing-changed > m=audio 2 RTP/AVP 0 > t=1 2|m=audio 4 RTP/AVP 0
      mid-changed > m=audio 2 RTP/AVP 0|a=mid:a > m=audio 4 RTP/AVP 0|a=mid:b
      unused-stream-accepted > m=audio 0 RTP/AVP 0 > m=audio 4 RTP/AVP 0
      protocol-changed > m=audio 2 RTP/AVPF 0 > m=audio 4 RTP/AVP 0
      security-changed > m=audio 2 RTP/SAVP 0 > m=audio 4 RTP/AVP 0
      no-common-format > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 8
      no-common-format > m=audio 2 RTP/AVP 0 13 > m=audio 4 RTP/AVP 13
      format-changed > m=video 2 RTP/AVP 31 96|a=rtpmap:96 H264/90000 > m=video 4 RTP/AVP 31 96|a=rtpmap:96 H264/90000|a=fmtp:96 profile-level-id=420028
      nothing-to-protect > m=video 2 RTP/AVP 31 > m=video 4 RTP/AVP 31 96|a=rtpmap:96 rtx/90000|a=fmtp:96 apt=99
      direction-mismatch > m=audio 2 RTP/AVP 0|a=sendonly > m=audio 4 RTP/AVP 0
      direction-mismatch > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1|a=recvonly > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1|a=sendonly
      multicast-changed > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1 > m=audio 2 RTP/AVP 0
      multicast-changed > m=audio 2 RTP/AVP 0 > m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1
      not-offered > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=rtcp-mux
      not-offered > m=audio 2 RTP/AVPF 0 > m=audio 4 RTP/AVPF 0|a=rtcp-fb:* nack
      not-offered > m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=extmap:1 urn:a
      not-offered > m=audio 2 RTP/AVP 0|a=rid:a send > m=audio 4 RTP/AVP 0|a=rid:a send
      extmap-changed > m=audio 2 RTP/AVP 0|a=extmap:1 urn:a > m=audio 4 RTP/AVP 0|a=extmap:2 urn:a
      extmap-changed > m=audio 2 RTP/AVP 0|a=extmap:1/sendonly urn:a > m=audio 4 RTP/AVP 0|a=extmap:1/sendonly urn:a
      rtcp-mux-missing > m=audio 2 RTP/AVP 0|a=rtcp-mux|a=rtcp-mux-only > m=audio 4 RTP/AVP 0
      bundle-mismatch > m=audio 2 RTP/AVP 0|a=mid:a > a=group:BUNDLE a|m=audio 4 RTP/AVP 0|a=mid:a
      bundle-mismatch > a=group:BUNDLE a|m=audio 2 RTP/AVP 0|a=mid:a > a=group:BUNDLE a|m=audio 0 RTP/AVP 0|a=mid:a
      ice-credentials > m=audio 2 RTP/AVP 0|a=ice-ufrag:abcd > m=audio 4 RTP/AVP 0|a=ice-ufrag:efgh
      keys-missing > m=audio 2 UDP/TLS/RTP/SAVP 0|a=fingerprint:sha-1 AA:AA > m=audio 4 UDP/TLS/RTP/SAVP 0
      setup-role > m=image 2 TCP t38|a=setup:actpass > m=image 4 TCP t38|a=setup:actpass
      setup-role > m=image 2 TCP t38|a=setup:active > m=image 4 TCP t38|a=setup:active
      crypto-mismatch > m=audio 2 RTP/SAVP 0|a=crypto:1 A inline:x|a=crypto:2 B inline:y > m=audio 4 RTP/SAVP 0|a=crypto:1 B inline:z
      sctp-port-missing > m=application 2 UDP/DTLS/SCTP x|a=sctp-port:1 > m=application 4 UDP/DTLS/SCTP x
      fax-mismatch > m=image 2 udptl t38|a=T38FaxVersion:0 > m=image 4 udptl t38|a=T38FaxVersion:2
      """)
  void eachBrokenRuleIsNamed(String code, String offer, String answer) {
    assertEquals(List.of(code), codes(check(offer, answer).value().violations()));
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
  void whatIsOnlyUnwiseIsAWarning() {
    Result<Agreement> result =
        check(
            "m=audio 2 RTP/SAVP 0|a=crypto:1 A inline:same",
            "m=audio 4 RTP/SAVP 0 8|c=IN IP6 2001:db8::2|a=crypto:1 A inline:same");
    assertTrue(result.value().isValid());
    assertEquals(
        List.of("format-not-offered", "network-changed", "key-reused"),
        codes(result.diagnostics()));
    assertFalse(result.diagnostics().toString().contains("same"));
  }
}
