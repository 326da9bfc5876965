package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sdpng.negotiation.Samples.ICE_A;
import static org.sdpng.negotiation.Samples.ICE_B;
import static org.sdpng.negotiation.Samples.answer;
import static org.sdpng.negotiation.Samples.answered;
import static org.sdpng.negotiation.Samples.verdicts;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.negotiation.explanation.Explanation;

class TransportRulesTest {
  private static final String AUDIO = "m=audio 2 RTP/AVPF 0 8|";
  private static final String WEB_AUDIO = "m=audio 2 UDP/TLS/RTP/SAVPF 0|";
  private static final String BUNDLING =
      "a=group:BUNDLE x y|m=audio 10 RTP/AVP 0|a=mid:x|m=video 12 RTP/AVP 31|a=mid:y|a=msid:s"
          + " t|a=ssrc:7 cname:bob";

  @Test
  void feedbackIsWhatBothListForTheFormatOrForAll() {
    assertEquals(
        "a=rtcp-fb:0 nack|a=rtcp-fb:8 nack pli|a=rtcp-fb:8 nack",
        answered(
            AUDIO + "a=rtcp-fb:* nack|a=rtcp-fb:8 nack pli|a=rtcp-fb:0 ccm fir",
            AUDIO + "a=rtcp-fb:* nack pli|a=rtcp-fb:* nack|a=rtcp-fb:8 ccm fir",
            "a=rtcp-fb"));
  }

  @Test
  void extensionsKeepTheOffersIdAndTurnItsDirectionRound() {
    String offer =
        AUDIO
            + "a=extmap:1 urn:a|a=extmap:2/sendonly urn:b|a=extmap:3 urn:c|a=extmap:4096"
            + " urn:d|a=extmap:4096 urn:e";
    assertEquals(
        "a=extmap:1/sendonly urn:a|a=extmap:2/recvonly urn:b|a=extmap:4 urn:d",
        answered(
            offer,
            AUDIO
                + "a=extmap:9/sendonly urn:a|a=extmap:8 urn:b|a=extmap:7 urn:d|a=extmap:6"
                + " urn:e|a=extmap:5 urn:f",
            "a=extmap"));
  }

  @Test
  void anExtensionIdHasOneMeaningInAnAnsweredBundle() {
    String offer =
        "m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux|a=extmap:1 urn:a|a=extmap:2 urn:b"
            + "|m=video 4 RTP/AVP 31|a=mid:v|a=rtcp-mux|a=extmap:1 urn:a|a=extmap:2 urn:c";
    String local = offer.replace("2 urn:c", "3 urn:c");
    String group = "a=group:BUNDLE a v|";
    assertEquals(
        "a=extmap:1 urn:a|a=extmap:2 urn:b|a=extmap:1 urn:a",
        answered(group + offer, group + local, "a=extmap"));
    assertEquals(
        "a=extmap:1 urn:a|a=extmap:2 urn:b|a=extmap:1 urn:a|a=extmap:2 urn:c",
        answered(group + offer, local, "a=extmap"));
  }

  @Test
  void rtcpFlagsNeedBothSides() {
    assertEquals(
        "a=rtcp-mux",
        answered(
            AUDIO + "a=rtcp-mux|a=rtcp-mux-only", AUDIO + "a=rtcp-mux|a=rtcp-rsize", "a=rtcp"));
    assertEquals(
        "a=rtcp-rsize",
        answered(AUDIO + "a=rtcp-mux|a=rtcp-rsize", AUDIO + "a=rtcp-rsize", "a=rtcp"));
    assertEquals(
        List.of("rtcp-mux-required"),
        verdicts(answer(AUDIO + "a=rtcp-mux|a=rtcp-mux-only", AUDIO).explain()));
  }

  @Test
  void oneComponentServesManyBundledStreamsAndNamesItsSourcesOnce() {
    String offer =
        "a=group:BUNDLE a b c|m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux|m=video 4 RTP/AVP"
            + " 31|a=mid:b|m=video 0 RTP/AVP 31|a=mid:c|a=bundle-only";
    assertEquals(
        "a=group:BUNDLE a b c|m=audio 10 RTP/AVP 0|m=video 10 RTP/AVP 31|a=msid:s t|a=ssrc:7"
            + " cname:bob|m=video 10 RTP/AVP 31",
        answered(offer, BUNDLING, "a=group", "m=", "a=msid", "a=ssrc", "a=bundle"));
    assertEquals(
        "m=audio 10 RTP/AVP 0|m=video 12 RTP/AVP 31|m=video 0 RTP/AVP 31",
        answered(offer, BUNDLING.replace("a=group:BUNDLE x y|", ""), "a=group", "m="));
  }

  @Test
  void whenTheFirstStreamIsRefusedTheNextWithAPortLeadsTheBundle() {
    String offer =
        "a=group:BUNDLE a b c|m=audio 2 RTP/AVP 8|a=mid:a|a=rtcp-mux|m=video 0 RTP/AVP"
            + " 31|a=mid:b|a=bundle-only";
    assertEquals(
        "a=group:BUNDLE c b|m=audio 0 RTP/AVP 8|m=video 12 RTP/AVP 31|m=video 12 RTP/AVP 31",
        answered(offer + "|m=video 6 RTP/AVP 31|a=mid:c", BUNDLING, "a=group", "m="));
    assertEquals(
        List.of("no-common-format", "bundle-only"), verdicts(answer(offer, BUNDLING).explain()));
  }

  @Test
  void theLeaderOfABundleGetsTheCandidatesOfARefusedFirstComponent() {
    String offer =
        "a=group:BUNDLE a b|"
            + ICE_A
            + "|m=audio 9 UDP/TLS/RTP/SAVPF 8|a=mid:a|a=rtcp-mux|m=video 9 UDP/TLS/RTP/SAVPF"
            + " 31|a=mid:b";
    String local =
        "a=group:BUNDLE x y|"
            + ICE_B
            + "|m=audio 50 UDP/TLS/RTP/SAVPF 0|a=mid:x|a=rtcp-mux|a=candidate:1 1 udp 1"
            + " 198.51.100.2 50 typ host|m=video 9 UDP/TLS/RTP/SAVPF 31|c=IN IP4 0.0.0.0|a=mid:y";
    assertEquals(
        "m=audio 0 UDP/TLS/RTP/SAVPF 8|m=video 50 UDP/TLS/RTP/SAVPF 31|a=candidate:1 1 udp 1"
            + " 198.51.100.2 50 typ host",
        answered(offer, local, "m=", "a=candidate"));
  }

  @Test
  void aBundleOnlyStreamLeansOnTheKeysOfTheFirst() {
    String offer =
        "a=group:BUNDLE a b|"
            + WEB_AUDIO
            + "a=mid:a|a=rtcp-mux|"
            + ICE_A
            + "|m=video 0 UDP/TLS/RTP/SAVPF 31|a=mid:b|a=bundle-only";
    String local =
        "a=group:BUNDLE x y|"
            + WEB_AUDIO
            + "a=mid:x|a=rtcp-mux|"
            + ICE_B
            + "|m=video 0 UDP/TLS/RTP/SAVPF 31|a=mid:y|a=bundle-only";
    assertEquals(
        "m=audio 2 UDP/TLS/RTP/SAVPF 0|a=ice-ufrag:bobb|a=rtcp-mux|m=video 2 UDP/TLS/RTP/SAVPF"
            + " 31|a=ice-ufrag:bobb|a=rtcp-mux",
        answered(offer, local, "m=", "a=ice-ufrag", "a=rtcp-mux", "a=bundle"));
  }

  @Test
  void iceIsAnsweredOnlyWhenOffered() {
    String local =
        "a=ice-lite|"
            + AUDIO
            + ICE_B
            + "|a=ice-options:trickle ice2|a=rtcp-mux|a=candidate:1 1 udp 1 198.51.100.2 2 typ"
            + " host|a=candidate:1 2 udp 1 198.51.100.2 3 typ host";
    assertEquals(
        "a=ice-lite|a=ice-ufrag:bobb|a=ice-pwd:bobbobbobbobbobbobbobbob|a=ice-options:trickle"
            + " ice2|a=candidate:1 1 udp 1 198.51.100.2 2 typ host",
        answered(
            AUDIO
                + ICE_A
                + "|a=ice-options:trickle|a=rtcp-mux|a=candidate:1 1 udp 1 192.0.2.1 2 typ host",
            local,
            "a=ice",
            "a=candidate"));
    assertEquals("", answered(AUDIO, local, "a=ice", "a=candidate", "a=fingerprint", "a=setup"));
  }

  @ParameterizedTest
  @CsvSource({
    "actpass, actpass, active",
    "actpass, passive, passive",
    "active, actpass, passive",
    "passive, actpass, active",
    "PASSIVE, passive, active"
  })
  void theDtlsRoleComplementsTheOffers(String offered, String local, String expected) {
    assertEquals(
        ICE_B.substring(ICE_B.indexOf("a=finger")).replace("actpass", expected),
        answered(
            WEB_AUDIO + ICE_A.replace("actpass", offered),
            WEB_AUDIO + ICE_B.replace("actpass", local),
            "a=setup",
            "a=fingerprint"));
  }

  @Test
  void oneCryptoLineIsAnsweredWithItsTagAndOurKey() {
    String offer =
        "m=audio 2 RTP/SAVP 0|a=crypto:1 SUITE_A inline:her1|a=crypto:2 SUITE_B inline:her2"
            + " UNENCRYPTED_SRTP|a=crypto:3 SUITE_B inline:her3|a=crypto:4 SUITE_C inline:her4";
    assertEquals(
        "a=crypto:3 SUITE_B inline:his2",
        answered(
            offer,
            "m=audio 4 RTP/SAVP 0|a=crypto:1 SUITE_C inline:his1|a=crypto:2 SUITE_B inline:his2",
            "a=crypto"));
    Explanation refusal =
        answer(offer, "m=audio 4 RTP/SAVP 0|a=crypto:1 SUITE_D inline:his1").explain();
    assertEquals(List.of("no-common-suite"), verdicts(refusal));
    assertFalse(refusal.toString().contains("inline"));
  }

  @ParameterizedTest
  @CsvSource({
    "RTP/SAVP, crypto, RTP/AVP, crypto, false", "RTP/AVP, crypto, RTP/SAVP, crypto, false",
        "UDP/TLS/RTP/SAVPF, fingerprint, RTP/AVPF, fingerprint, false",
    "UDP/TLS/RTP/SAVPF, fingerprint, RTP/SAVPF, crypto, false",
        "RTP/SAVP, crypto, RTP/SAVP, none, false", "RTP/SAVP, none, RTP/SAVP, crypto, false",
    "RTP/AVPF, none, RTP/AVP, none, false", "RTP/AVP, none, RTP/AVPF, none, true",
        "RTP/SAVPF, fingerprint, UDP/TLS/RTP/SAVPF, fingerprint, true"
  })
  void encryptedAndClearNeverMeet(
      String offered, String theirKeys, String local, String ourKeys, boolean accepted) {
    Map<String, String> keys =
        Map.of(
            "crypto",
            "a=crypto:1 SUITE inline:key",
            "fingerprint",
            "a=fingerprint:sha-1 " + "AB:".repeat(19) + "CD",
            "none",
            "");
    assertEquals(
        "m=audio " + (accepted ? 4 : 0) + " " + offered + " 0",
        answered(
            "m=audio 2 " + offered + " 0|" + keys.get(theirKeys),
            "m=audio 4 " + local + " 0|" + keys.get(ourKeys),
            "m="));
  }

  @Test
  void simulcastIsTurnedRoundAndCutToWhatWeCanTake() {
    String offer =
        "m=video 2 RTP/AVP 31 34|a=rid:h send pt=34|a=rid:m send pt=31,34;max-width=640|a=rid:l"
            + " send|a=rid:t send|a=simulcast:send h;m;~l;t";
    assertEquals(
        "a=rid:m recv pt=31;max-width=640|a=rid:l recv|a=simulcast:recv m;~l",
        answered(
            offer,
            "m=video 4 RTP/AVP 31|a=rid:1 recv|a=rid:2 recv|a=simulcast:recv 1;2",
            "a=rid",
            "a=simulcast"));
    assertEquals("", answered(offer, "m=video 4 RTP/AVP 31", "a=rid", "a=simulcast"));
  }

  @Test
  void theSourceOfARefusedRetransmissionIsLeftOut() {
    String local =
        "m=video 4 RTP/AVP 31 96|a=rtpmap:96 rtx/90000|a=fmtp:96 apt=31|a=ssrc-group:FID 1"
            + " 2|a=ssrc:1 cname:b|a=ssrc:2 cname:b";
    assertEquals("a=ssrc:1 cname:b", answered("m=video 2 RTP/AVP 31", local, "a=ssrc"));
  }

  @Test
  void dataChannelsAreAnsweredInTheOffersFormWithOurPort() {
    String local =
        "m=application 4 UDP/DTLS/SCTP webrtc-datachannel|"
            + ICE_B
            + "|a=sctp-port:6000|a=max-message-size:1024";
    assertEquals(
        "m=application 4 UDP/DTLS/SCTP webrtc-datachannel|a=sctp-port:6000|a=max-message-size:1024",
        answered(
            "m=application 2 UDP/DTLS/SCTP webrtc-datachannel|"
                + ICE_A
                + "|a=sctp-port:5000|a=max-message-size:9",
            local,
            "m=",
            "a=sctp",
            "a=max"));
    assertEquals(
        "m=application 4 DTLS/SCTP 6000|a=sctpmap:6000 webrtc-datachannel 256",
        answered(
            "m=application 2 DTLS/SCTP 5000|" + ICE_A + "|a=sctpmap:5000 webrtc-datachannel 256",
            local,
            "m=",
            "a=sctp"));
    assertEquals(
        "",
        Samples.only(
            Negotiator.of(Samples.bob(local)).withHold(true).offer().value().description(),
            "a=sendonly"));
  }

  @Test
  void faxTakesTheLowerValuesAndTheOffersRateManagement() {
    String offer =
        "m=image 2 udptl"
            + " t38|a=T38FaxVersion:3|a=T38MaxBitRate:9600|a=T38FaxRateManagement:transferredTCF"
            + "|a=T38FaxUdpEC:t38UDPFEC|a=T38FaxFillBitRemoval|a=T38FaxMaxDatagram:72";
    String local =
        "m=image 4 UDPTL"
            + " T38|a=T38FaxVersion:1|a=T38MaxBitRate:14400|a=T38FaxRateManagement:localTCF"
            + "|a=T38FaxUdpEC:t38UDPRedundancy|a=T38FaxTranscodingMMR|a=T38FaxMaxDatagram:400";
    assertEquals(
        "m=image 4 udptl t38|a=T38FaxVersion:1|a=T38MaxBitRate:9600"
            + "|a=T38FaxRateManagement:transferredTCF|a=T38FaxUdpEC:t38UDPRedundancy|a=T38FaxMaxDatagram:400",
        answered(offer, local, "m=", "a=T38"));
  }
}
