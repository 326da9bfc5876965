package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.codes;
import static org.sdpng.negotiation.Samples.only;
import static org.sdpng.negotiation.Samples.sent;
import static org.sdpng.negotiation.Samples.verdicts;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Component;
import org.sdpng.model.Description;
import org.sdpng.negotiation.media.AgreedStream;

/** What was agreed stays. */
class LaterExchangesTest {
  private static final String WEB = "m=audio 9 UDP/TLS/RTP/SAVPF 0|a=mid:a|a=rtcp-mux|";
  private static final String OPTIONAL_SRTP =
      "m=audio 2 RTP/AVP 0|a=tcap:1 RTP/SAVP|a=acap:1 crypto:1 SHA32 KEY_A|a=acap:2 crypto:2 SHA80"
          + " KEY_C|a=pcfg:1 t=1 a=1\u00a62";

  /** Returns Alice's side after she has called Bob. */
  private static Negotiator called(String alice, String bob) {
    Offer offer = Negotiator.of(alice(alice)).offer().value();
    return offer
        .negotiator()
        .receiveAnswer(
            sent(Negotiator.of(bob(bob)).answer(sent(offer.description())).value().description()))
        .value();
  }

  @Test
  void theDtlsRoleStaysEvenAgainstTheLocalDefault() {
    Negotiator alice = called(WEB + Samples.ICE_A.replace("actpass", "active"), WEB + "ICE_B");
    Result<Answer> answer = alice.answer(bob(WEB + "ICE_B"));
    assertEquals("a=setup:passive", only(answer.value().description(), "a=setup"));
    assertEquals(List.of(), answer.diagnostics());
  }

  @Test
  void aRoleIsGuessedAloudUnlessTheAnswerIsKnown() {
    Description ours = alice(WEB + "ICE_A");
    Description offer = bob(WEB + "ICE_B");
    assertEquals(
        List.of("role-guessed"),
        codes(Negotiator.of(ours).withPrevious(ours).answer(offer).diagnostics()));
    Result<Answer> known =
        Negotiator.of(ours)
            .withPrevious(ours, bob(WEB + Samples.ICE_B.replace("actpass", "passive")))
            .answer(offer);
    assertEquals(List.of(), known.diagnostics());
    assertEquals("a=setup:active", only(known.value().description(), "a=setup"));
  }

  @Test
  void aNewAssociationNeedsANewId() {
    String id = "|a=tls-id:" + "x".repeat(20);
    Negotiator alice = called(WEB + "ICE_A" + id, WEB + "ICE_B" + id + "b");
    assertEquals(
        List.of("tls-id-unchanged"),
        codes(alice.answer(bob(WEB + "ICE_B" + id + "c")).diagnostics()));
  }

  @Test
  void anIceRestartNeedsNewCredentials() {
    Negotiator alice = called(WEB + "ICE_A", WEB + "ICE_B");
    Description restart = bob(WEB + Samples.ICE_B.replace("bob", "rob"));
    assertEquals(List.of("ice-restart"), codes(alice.answer(restart).diagnostics()));
    assertEquals(
        List.of(),
        alice
            .withLocal(alice(WEB + Samples.ICE_A.replace("alic", "elis")))
            .answer(restart)
            .diagnostics());
  }

  @Test
  void aPayloadTypeThatThePeerRebindsKeepsOurMeaning() {
    String own = "m=audio 2 RTP/AVP 96 97|a=rtpmap:96 L8/8000|a=rtpmap:97 L16/8000";
    Result<Answer> answer =
        called(own, own).answer(bob("m=audio 2 RTP/AVP 96|a=rtpmap:96 L16/8000"));
    assertEquals("a=rtpmap:97 L16/8000", only(answer.value().description(), "a=rtpmap"));
    assertEquals(List.of("payload-type-rebound"), codes(answer.diagnostics()));
  }

  @Test
  void theLeaderAndExtensionIdsOutlastOtherStreams() {
    String video = "|m=video %d RTP/AVP 31|a=mid:v|a=extmap:1 urn:v";
    String audio = "|m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux";
    String first = "a=group:BUNDLE a v" + audio + video.formatted(4);
    Offer stop =
        called(first, first)
            .withLocal(alice("a=group:BUNDLE a" + audio + video.formatted(0)))
            .offer()
            .value();
    Negotiator alice =
        stop.negotiator()
            .receiveAnswer(bob("a=group:BUNDLE a" + audio + "|m=video 0 RTP/AVP 31|a=mid:v"))
            .value();
    Description next =
        alice
            .withLocal(
                alice("a=group:BUNDLE n a|m=audio 6 RTP/AVP 8|a=mid:n|a=extmap:1 urn:n" + audio))
            .offer()
            .value()
            .description();
    assertEquals(
        "a=group:BUNDLE a n|m=audio 2 RTP/AVP 0|m=audio 2 RTP/AVP 8|a=extmap:2 urn:n",
        only(next, "a=group", "m=", "a=extmap"));
  }

  @Test
  void aRunningBundleDoesNotGoOnWithoutItsLeader() {
    String both =
        "a=group:BUNDLE a v|m=audio 2 RTP/AVP %d|a=mid:a|a=rtcp-mux|m=video 4 RTP/AVP 31|a=mid:v";
    assertEquals(
        List.of("no-common-format", "bundle-leader"),
        verdicts(
            called(both.formatted(0), both.formatted(0))
                .answer(bob(both.formatted(8)))
                .value()
                .explain()));
  }

  @Test
  void anOfferThatComesAgainGetsTheSameAnswer() {
    String both =
        "a=group:BUNDLE a v|m=audio 2 RTP/AVP %d|a=mid:a|a=rtcp-mux|m=video 4 RTP/AVP 31|a=mid:v";
    Description offer = alice(both.formatted(8));
    Answer first = Negotiator.of(bob(both.formatted(0))).answer(offer).value();
    assertEquals(List.of("no-common-format", "accepted"), verdicts(first.explain()));
    assertEquals(
        Samples.text(first.description()),
        Samples.text(first.negotiator().answer(offer).value().description()));
  }

  @Test
  void aRunningStreamDoesNotLoseItsPortToAnEarlierOne() {
    Description offer = alice("m=video 2 RTP/AVP 31|m=audio 4 RTP/AVP 0");
    Negotiator call =
        Negotiator.of(
                bob(
                    "a=group:BUNDLE a v|m=audio 6 RTP/AVP 0|a=mid:a|m=video 0 RTP/AVP"
                        + " 31|a=mid:v|a=bundle-only"))
            .answer(offer)
            .value()
            .negotiator();
    assertEquals(
        List.of("no-free-port", "accepted"), verdicts(call.answer(offer).value().explain()));
  }

  @Test
  void noRetransmissionStreamIsAddedToOneThatRunsWithoutAMid() {
    Negotiator call =
        Negotiator.of(
                bob(
                    "a=group:FID 1 2|m=video 2 RTP/AVP 31|a=mid:1|m=video 4 RTP/AVP 97|a=rtpmap:97"
                        + " rtx/90000|a=fmtp:97 apt=31|a=mid:2"))
            .answer(alice("m=video 6 RTP/AVP 31"))
            .value()
            .negotiator();
    assertEquals(
        "m=video 2 RTP/AVP 31|m=video 0 RTP/AVP 97",
        Samples.only(call.offer().value().description(), "m=", "a=group"));
  }

  @Test
  void aRefusedDataSectionIsNotReusedForMedia() {
    Negotiator alice =
        called(
            WEB + "ICE_A|m=application 9 UDP/DTLS/SCTP webrtc-datachannel|a=mid:d|ICE_A",
            WEB + "ICE_B");
    Description next =
        alice.withLocal(alice(WEB + "ICE_A|m=video 4 RTP/AVP 31")).offer().value().description();
    assertEquals(
        List.of("audio", "application", "video"),
        next.components().stream().map(Component::media).toList());
  }

  @Test
  void theOrderOfKeysIsAChange() {
    Description before =
        alice("m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A|a=crypto:2 SHA32 KEY_C");
    Description after = alice("m=audio 2 RTP/SAVP 0|a=crypto:2 SHA32 KEY_C|a=crypto:1 SHA80 KEY_A");
    assertTrue(
        only(Negotiator.of(before).withPrevious(before).offer().value().description(), "o=")
            .contains(" 1 IN"));
    assertTrue(
        only(Negotiator.of(after).withPrevious(before).offer().value().description(), "o=")
            .contains(" 2 IN"));
  }

  @Test
  void theSameAnswerMayComeTwiceButNoOther() {
    Negotiator alice = called("m=audio 2 RTP/AVP 0 8", "m=audio 4 RTP/AVP 0");
    assertSame(alice, alice.receiveAnswer(bob("m=audio 4 RTP/AVP 0")).value());
    assertEquals(
        List.of("unexpected-answer"),
        codes(
            assertThrows(
                    SdpngException.class, () -> alice.receiveAnswer(bob("m=audio 4 RTP/AVP 8")))
                .diagnostics()));
  }

  @Test
  void theNextOfferStatesTheChosenConfigurationAsTheActualOne() {
    Negotiator secure = called(OPTIONAL_SRTP, "m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B");
    assertEquals(OptionalInt.of(1), secure.media().get(0).configuration());
    String[] kinds = {"m=", "a=crypto", "a=tcap", "a=acap", "a=pcfg"};
    assertEquals(
        "m=audio 2 RTP/SAVP 0|a=crypto:2 AES_CM_128_HMAC_SHA1_80 " + Samples.key('C'),
        only(secure.offer().value().description(), kinds));
    assertEquals(
        "m=audio 2 RTP/AVP 0",
        only(called(OPTIONAL_SRTP, "m=audio 4 RTP/AVP 0").offer().value().description(), kinds));
  }

  @Test
  void configurationsAreAlternativesToCollapseAndSelect() {
    Description secure = bob("m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B");
    assertFalse(
        Collapser.standard().collapse(List.of(alice(OPTIONAL_SRTP), secure)).value().isEmpty());
    assertEquals(
        "m=audio 2 RTP/SAVP 0",
        only(
            Selector.of(secure).select(alice(OPTIONAL_SRTP)).value().description(),
            "m=",
            "a=pcfg"));
  }

  @Test
  void preconditionsAreMetOnceBothSegmentsAre() {
    String lines =
        "m=audio 2 RTP/AVP 0|a=curr:qos local %s|a=des:qos mandatory local sendrecv|a=des:qos"
            + " optional remote sendrecv";
    Negotiator alice = called(lines.formatted("none"), lines.formatted("sendrecv"));
    assertEquals(AgreedStream.Preconditions.UNMET, alice.media().get(0).preconditions());
    Offer update = alice.withLocal(alice(lines.formatted("sendrecv"))).offer().value();
    assertEquals(
        "a=curr:qos local sendrecv|a=curr:qos remote sendrecv|a=des:qos mandatory local"
            + " sendrecv|a=des:qos mandatory remote sendrecv",
        only(update.description(), "a=curr", "a=des", "a=conf"));
    assertEquals(
        AgreedStream.Preconditions.MET,
        Negotiator.of(bob(lines.formatted("sendrecv")))
            .answer(update.description())
            .value()
            .negotiator()
            .media()
            .get(0)
            .preconditions());
  }

  @Test
  void aRunningTcpConnectionIsOfferedAsExisting() {
    String fax = "m=image 2 TCP t38|a=setup:actpass|a=connection:new";
    assertEquals(
        "a=connection:existing",
        only(called(fax, fax).offer().value().description(), "a=connection"));
  }

  @Test
  void anOfferHasTheAttributesThatItMust() {
    String print = Samples.ICE_A.replace("|a=setup:actpass", "");
    Result<Offer> offer =
        Negotiator.of(
                alice(
                    "a=group:BUNDLE a d|"
                        + print
                        + "|m=audio 2 UDP/TLS/RTP/SAVPF 72|a=rtpmap:72"
                        + " L16/8000|a=mid:a|m=application 2 UDP/DTLS/SCTP"
                        + " webrtc-datachannel|a=mid:d"))
            .offer();
    assertEquals(
        "m=audio 2 UDP/TLS/RTP/SAVPF 96|a=setup:actpass|a=rtcp-mux|m=application 0 UDP/DTLS/SCTP"
            + " webrtc-datachannel|a=bundle-only|a=setup:actpass|a=sctp-port:5000",
        only(offer.value().description(), "m=", "a=setup", "a=rtcp", "a=bundle", "a=sctp"));
    assertEquals(
        List.of("incomplete-local"),
        codes(Negotiator.of(alice("m=audio 2 RTP/SAVP 0")).offer().diagnostics()));
  }

  @Test
  void whetherAPeerSpeaksSdpDoesNotDependOnItsLayout() {
    Bridge canonical = Bridge.standard().withCanonical(true);
    Description offer = canonical.read(Samples.text(alice("m=audio 2 RTP/AVP 0 8 9"))).value();
    Description answer =
        Negotiator.of(bob("m=audio 4 RTP/AVP 0 8 9"))
            .withSingleCodec(true)
            .answer(offer)
            .value()
            .description();
    assertEquals(List.of(), canonical.withStrict(true).write(answer, Format.SDP).diagnostics());
  }

  @Test
  void eachCallCanHaveItsOwnSessionId() {
    Offer first = Negotiator.of(alice("m=audio 2 RTP/AVP 0")).withSessionId(77).offer().value();
    assertTrue(
        only(first.negotiator().rollback().withSessionId(78).offer().value().description(), "o=")
            .startsWith("o=- 77 "));
  }
}
