package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.bob;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.model.Description;
import org.sdpng.negotiation.format.FormatRule;
import org.sdpng.negotiation.media.AgreedCodec;
import org.sdpng.negotiation.media.AgreedEnd;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.media.IceCredentials;

class AgreedMediaTest {
  private static final String OFFER =
      "m=audio 2 RTP/SAVP 96 101|a=rtpmap:96 opus/48000/2|a=rtpmap:101"
          + " telephone-event/48000|a=ptime:40|a=rtcp:7 IN IP4 192.0.2.7|a=crypto:1 SHA32"
          + " KEY_A|a=crypto:2 SHA80 KEY_C";

  @Test
  void bothSidesSeeOneAgreementFromTheirOwnEnd() {
    Offer offer = Negotiator.of(alice(OFFER)).offer().value();
    Answer answer =
        Negotiator.of(
                bob(
                    "m=audio 4 RTP/SAVP 111|a=rtpmap:111 opus/48000/2|a=fmtp:111"
                        + " stereo=1|a=crypto:1 SHA80 KEY_B"))
            .answer(offer.description())
            .value();
    AgreedStream alice =
        offer.negotiator().receiveAnswer(answer.description()).value().media().get(0);
    AgreedStream bob = answer.negotiator().media().get(0);
    assertEquals(
        List.of(
            new AgreedCodec(
                "opus/48000/2",
                OptionalInt.of(96),
                "opus",
                48000,
                2,
                FormatRule.Role.MEDIA,
                Map.of("stereo", "1"),
                List.of())),
        alice.sending());
    assertEquals(alice.sending(), bob.receiving());
    assertEquals(
        List.of(
            Optional.of("192.0.2.7"),
            OptionalInt.of(7),
            OptionalInt.of(5),
            Optional.of(new BigDecimal(40))),
        List.of(
            bob.remote().rtcpAddress(),
            bob.remote().rtcpPort(),
            bob.local().rtcpPort(),
            bob.remote().ptime()));
    assertEquals(Samples.key('C'), bob.remote().srtpKey().orElseThrow().keyParameters());
    assertEquals(30, alice.remote().srtpKey().orElseThrow().keyAndSalt().length);
    assertFalse(
        (alice + " " + alice.local().srtpKey() + answer.negotiator().agreement()).contains("CCCC"));
  }

  @Test
  void aBundledStreamHasItsGroupsRoleAndCredentials() {
    String lines =
        "a=group:BUNDLE a v|m=audio 2 UDP/TLS/RTP/SAVPF 0|a=mid:a|a=rtcp-mux|%s|m=video 0"
            + " UDP/TLS/RTP/SAVPF 31|a=mid:v|a=bundle-only|a=extmap:3 urn:x";
    AgreedStream video =
        Negotiator.of(bob(lines.formatted("ICE_B")))
            .answer(alice(lines.formatted("ICE_A")))
            .value()
            .negotiator()
            .media()
            .get(1);
    assertEquals(
        List.of(Optional.of(AgreedEnd.Role.ACTIVE), Optional.of(AgreedEnd.Role.PASSIVE)),
        List.of(video.local().role(), video.remote().role()));
    assertEquals(Map.of("sha-1", "AA:".repeat(19) + "AA"), video.remote().fingerprints());
    assertEquals(
        new IceCredentials("alic", "alice".repeat(5), false),
        video.remote().iceCredentials().orElseThrow());
    assertEquals(
        List.of(Optional.of("a"), true, true, OptionalInt.of(2), Map.of(3, "urn:x")),
        List.of(
            video.bundle(),
            video.isRtcpMuxed(),
            video.usesIce(),
            video.remote().rtcpPort(),
            video.headerExtensions()));
    assertFalse(video.remote().iceCredentials().toString().contains("alicealice"));
  }

  @ParameterizedTest
  @CsvSource({
    "a=recvonly, not-sending",
    "a=sendonly, not-receiving",
    "c=IN IP4 0.0.0.0, no-address"
  })
  void aSilentSideHasAReason(String line, String code) {
    boolean own = code.equals("not-sending");
    Verdict verdict =
        AnswerChecker.standard()
            .judge(
                alice("m=audio 2 RTP/AVP 0|" + (own ? line : "")),
                bob("m=audio 4 RTP/AVP 0|" + (own ? "a=sendonly" : line)))
            .value();
    assertEquals(code, verdict.asOfferer().get(0).local().whySilent().orElseThrow().code());
    assertEquals(List.of(), verdict.asAnswerer().get(0).receiving());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "no-common-format # <alt name='a' status='unused'/>",
        "no-address # <alt name='a'><audio:codec ref='PCMU'/></alt>"
      })
  void anAcceptedComponentNeedsAnAlternativeWithAPlace(String code, String alternative) {
    Description answer =
        Samples.xml(
            "<cap>"
                + Samples.codec("PCMU", "")
                + "</cap><cfg><component name='c' media='audio' status='active'>"
                + alternative
                + "</component></cfg>");
    assertEquals(
        List.of(code),
        Samples.codes(
            AnswerChecker.standard()
                .check(alice("m=audio 2 RTP/AVP 0"), answer)
                .value()
                .violations()));
  }
}
