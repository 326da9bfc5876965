package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.only;
import static org.sdpng.negotiation.Samples.sent;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sdpng.SdpngException;
import org.sdpng.model.Component;
import org.sdpng.model.Description;
import org.sdpng.model.References;

/** Calls of the shapes that RFC 4317 goes through, round by round and through SDP text. */
class CallTest {
  private static final String OPUS = "|a=rtpmap:96 opus/48000/2";
  private static final String EVENTS = " RTP/AVP 100|a=rtpmap:100 telephone-event/8000";

  private final Side alice = new Side();
  private final Side bob = new Side();

  private static final class Side {
    Negotiator negotiator;
    Description last;

    Side has(Description local) {
      negotiator = negotiator == null ? Negotiator.of(local) : negotiator.withLocal(local);
      return this;
    }

    Side holds(boolean hold) {
      negotiator = negotiator.withHold(hold);
      return this;
    }

    /**
     * Returns the offer and the answer, each as its version, its streams and any direction but
     * sendrecv.
     */
    String calls(Side other) {
      Offer offer = negotiator.offer().value();
      Samples.assertValid(offer.description());
      last = sent(offer.description());
      Answer answer = Samples.answer(other.negotiator, last);
      other.last = sent(answer.description());
      other.negotiator = answer.negotiator();
      negotiator = offer.negotiator().receiveAnswer(other.last).value();
      assertEquals(flows(negotiator), flows(other.negotiator));
      return summary(last) + " -> " + summary(other.last);
    }

    Agreement.Stream stream() {
      return negotiator.agreement().orElseThrow().streams().get(0);
    }
  }

  @Test
  void theNamesOfALongCallAreThoseOfItsStart() {
    String streams = "m=audio 5004 RTP/AVP 0|m=video 5006 RTP/AVP 31";
    Negotiator offerer = Negotiator.of(Samples.alice(streams));
    Negotiator answerer = Negotiator.of(Samples.bob("m=audio 6004 RTP/AVP 0"));
    Description last = null;
    // Names are spelt late, and must not wait on one another from exchange to exchange.
    for (int round = 0; round < 2000; round++) {
      Offer offer = offerer.offer().value();
      Answer answer = answerer.answer(offer.description()).value();
      last = answer.description();
      answerer = offer.negotiator().receiveAnswer(last).value();
      offerer = answer.negotiator();
    }

    assertEquals(
        List.of("audio-1", "video-1"), last.components().stream().map(Component::name).toList());
  }

  private static List<?> flows(Negotiator negotiator) {
    return negotiator.agreement().orElseThrow().streams().stream()
        .map(stream -> Arrays.asList(stream.fromOfferer(), stream.fromAnswerer()))
        .toList();
  }

  private static String summary(Description description) {
    String streams =
        only(description, "m=", "a=sendonly", "a=recvonly", "a=inactive")
            .replace(" RTP/AVP", "")
            .replaceAll("[ma]=", "");
    return "v" + only(description, "o=").split(" ")[2] + (streams.isEmpty() ? "" : " " + streams);
  }

  @Test
  void theOffererNarrowsToOneCodecAfterVideoIsRefused() {
    alice.has(alice("m=audio 2 RTP/AVP 9 8 3|m=video 4 RTP/AVP 34"));
    assertEquals(
        "v1 audio 2 9 8 3|video 4 34 -> v1 audio 10 9 8|video 0 34",
        alice.calls(bob.has(bob("m=audio 10 RTP/AVP 8 9"))));
    assertEquals(
        "v2 audio 2 9|video 0 34 -> v2 audio 10 9|video 0 34",
        alice.has(alice("m=audio 2 RTP/AVP 9")).calls(bob));
  }

  @Test
  void theVersionRisesExactlyWhenTheDescriptionChanges() {
    alice.has(alice("m=audio 2 RTP/AVP 96" + OPUS));
    bob.has(bob("m=audio 10 RTP/AVP 96" + OPUS));
    assertEquals("v1 audio 2 96 -> v1 audio 10 96", alice.calls(bob));
    String first = Samples.text(alice.last);
    assertEquals("v1 audio 2 96 -> v1 audio 10 96", alice.calls(bob));
    assertEquals(
        "v2 audio 20 96 -> v1 audio 2 96",
        bob.has(Samples.sdp("203.0.113.9", "m=audio 20 RTP/AVP 96" + OPUS)).calls(alice));
    assertEquals(first, Samples.text(alice.last));
    assertTrue(only(bob.last, "o=").endsWith(Samples.BOB));
    assertEquals("203.0.113.9", alice.stream().fromAnswerer().address());
  }

  @Test
  void aCodecIsAddedInASecondOffer() {
    alice.has(alice("m=video 2 RTP/AVP 34")).calls(bob.has(bob("m=video 10 RTP/AVP 26 34")));
    assertEquals(
        "v2 video 2 34 26 -> v2 video 10 34 26",
        alice.has(alice("m=video 2 RTP/AVP 34 26")).calls(bob));
  }

  @Test
  void eitherOrBothSidesHoldAndResume() {
    alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob.has(bob("m=audio 10 RTP/AVP 8")));
    assertEquals("v2 audio 10 8|sendonly -> v2 audio 2 8|recvonly", bob.holds(true).calls(alice));
    assertNull(bob.stream().fromAnswerer());
    assertEquals("v3 audio 2 8|sendonly -> v3 audio 10 8|inactive", alice.holds(true).calls(bob));
    assertEquals("v4 audio 10 8 -> v3 audio 2 8|sendonly", bob.holds(false).calls(alice));
    assertEquals("v4 audio 2 8 -> v4 audio 10 8", alice.holds(false).calls(bob));
  }

  @Test
  void oneOfTwoStreamsIsHeldAndTheOtherCarriesEventsAlone() {
    alice.has(alice("m=audio 2 RTP/AVP 8|m=audio 4" + EVENTS + "|a=sendonly"));
    bob.has(bob("m=audio 10 RTP/AVP 8|m=audio 12" + EVENTS + "|a=recvonly"));
    assertEquals(
        "v1 audio 2 8|audio 4 100|sendonly -> v1 audio 10 8|audio 12 100|recvonly",
        alice.calls(bob));
    bob.has(bob("m=audio 10 RTP/AVP 8|a=sendonly|m=audio 12" + EVENTS + "|a=recvonly"));
    assertEquals(
        "v2 audio 10 8|sendonly|audio 12 100|recvonly -> v2 audio 2 8|recvonly|audio 4"
            + " 100|sendonly",
        bob.calls(alice));
  }

  @Test
  void aStreamIsAddedRemovedAndItsPlaceReused() {
    bob.has(bob("m=audio 10 RTP/AVP 8|m=video 12 RTP/AVP 34|m=audio 14" + EVENTS));
    alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob);
    assertEquals(
        "v2 audio 2 8|video 4 34 -> v2 audio 10 8|video 12 34",
        alice.has(alice("m=video 4 RTP/AVP 34|m=audio 2 RTP/AVP 8")).calls(bob));
    // A place is free only once both sides know that its stream is over.
    alice.has(alice("m=audio 2 RTP/AVP 8"));
    assertEquals("v3 audio 2 8|video 0 34 -> v3 audio 10 8|video 0 34", alice.calls(bob));
    assertEquals(
        "v4 audio 2 8|audio 6 100 -> v4 audio 10 8|audio 14 100",
        alice.has(alice("m=audio 2 RTP/AVP 8|m=audio 6" + EVENTS)).calls(bob));
  }

  @Test
  void eachStreamKeepsItsComponentWhenAnEarlierOneGoes() {
    alice
        .has(alice("m=audio 2 RTP/AVP 8|m=audio 4 RTP/AVP 8"))
        .calls(bob.has(bob("m=audio 10 RTP/AVP 8|m=audio 12 RTP/AVP 8")));
    assertEquals(
        "v2 audio 0 8|audio 4 8 -> v2 audio 0 8|audio 12 8",
        alice.has(alice("m=audio 4 RTP/AVP 8")).calls(bob));
  }

  @Test
  void aCallMayStartWithNoMedia() {
    assertEquals("v1 -> v1", alice.has(alice("")).calls(bob.has(bob("m=audio 10 RTP/AVP 8"))));
    assertEquals(
        "v2 audio 2 8 -> v2 audio 10 8", alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob));
  }

  @Test
  void nothingIsSentToAnUnspecifiedAddressUntilItIsReplaced() {
    alice
        .has(Samples.sdp("0.0.0.0", "m=audio 2 RTP/AVP 8"))
        .calls(bob.has(bob("m=audio 10 RTP/AVP 8")));
    assertNull(bob.stream().fromAnswerer());
    assertEquals(
        "v2 audio 2 8 -> v1 audio 10 8", alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob));
    assertEquals(Samples.ALICE, bob.stream().fromAnswerer().address());
  }

  @Test
  void payloadTypesAndExtensionIdsKeepTheirMeaningForTheWholeCall() {
    alice.has(
        alice(
            "m=video 2 RTP/AVP 96 97|a=rtpmap:96 VP8/90000|a=rtpmap:97 rtx/90000|a=fmtp:97"
                + " apt=96|a=extmap:3 urn:a"));
    String local =
        "m=video 10 RTP/AVP 96 110 111|a=rtpmap:96 VP9/90000|a=rtpmap:110 VP8/90000"
            + "|a=rtpmap:111 rtx/90000|a=fmtp:111 apt=110|a=extmap:3 urn:b|a=extmap:5 urn:a";
    alice.calls(bob.has(bob(local)));
    assertEquals("v2 video 10 98 96 97 -> v1 video 2 96 97", bob.calls(alice));
    assertEquals(
        "a=fmtp:97 apt=96|a=extmap:1 urn:b|a=extmap:3 urn:a", only(bob.last, "a=fmtp", "a=extmap"));
    // Two rounds after VP8 was last offered, its number is still not given to another format.
    alice.has(alice("m=video 2 RTP/AVP 98|a=rtpmap:98 VP9/90000")).calls(bob);
    assertTrue(
        alice
            .has(alice("m=video 2 RTP/AVP 96 98|a=rtpmap:96 AV1/90000|a=rtpmap:98 VP9/90000"))
            .calls(bob)
            .contains("video 2 99 98 ->"));
  }

  @Test
  void theAnswerersOwnOfferKeepsMidsBundleAndDtlsRole() {
    String streams =
        "|m=audio %d UDP/TLS/RTP/SAVPF 8|a=rtcp-mux|a=mid:%s|m=video %d UDP/TLS/RTP/SAVPF"
            + " 34|a=mid:%s|a=msid:s t";
    alice.has(
        alice(
            "a=group:BUNDLE a v w|"
                + Samples.ICE_A
                + streams.formatted(2, "a", 4, "v")
                + "|m=video 6 UDP/TLS/RTP/SAVPF 34|a=mid:w"));
    alice.calls(
        bob.has(bob("a=group:BUNDLE 0 1|" + Samples.ICE_B + streams.formatted(10, "0", 12, "1"))));
    assertEquals("a=setup:active|a=setup:active|a=setup:active", only(bob.last, "a=setup"));
    bob.calls(alice);
    assertEquals(
        "a=group:BUNDLE a v w|m=audio 10 UDP/TLS/RTP/SAVPF 8|a=mid:a|m=video 10 UDP/TLS/RTP/SAVPF"
            + " 34|a=msid:s t|a=mid:v|m=video 10 UDP/TLS/RTP/SAVPF 34|a=mid:w",
        only(bob.last, "a=group", "m=", "a=mid", "a=msid"));
    assertEquals("a=setup:passive|a=setup:passive|a=setup:passive", only(alice.last, "a=setup"));
  }

  @Test
  void glareIsATypedErrorAndRollbackClearsIt() {
    Negotiator waiting = Negotiator.of(alice("m=audio 2 RTP/AVP 8")).offer().value().negotiator();
    Description crossing = bob("m=audio 10 RTP/AVP 8");
    assertEquals(Negotiator.State.OFFER_SENT, waiting.state());
    assertThrows(GlareException.class, () -> waiting.answer(crossing));
    assertThrows(IllegalStateException.class, waiting::offer);
    assertEquals(Negotiator.State.IDLE, waiting.rollback().state());
    assertEquals(
        Negotiator.State.AGREED, waiting.rollback().answer(crossing).value().negotiator().state());
    assertEquals(
        List.of("unexpected-answer"),
        Samples.codes(
            assertThrows(SdpngException.class, () -> waiting.rollback().receiveAnswer(crossing))
                .diagnostics()));
  }

  @Test
  void aFailedExchangeLeavesTheLastAgreementAndUsesUpItsVersion() {
    alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob.has(bob("m=audio 10 RTP/AVP 8")));
    Optional<Agreement> before = alice.negotiator.agreement();
    Negotiator waiting =
        alice
            .has(alice("m=audio 2 RTP/AVP 8|m=video 4 RTP/AVP 34"))
            .negotiator
            .withStrict(true)
            .offer()
            .value()
            .negotiator();
    assertEquals(
        List.of("stream-count"),
        Samples.codes(
            assertThrows(SdpngException.class, () -> waiting.receiveAnswer(bob.last))
                .diagnostics()));
    alice.negotiator = waiting.rollback();
    assertEquals(before, alice.negotiator.agreement());
    assertEquals(
        "v3 audio 2 8 -> v1 audio 10 8", alice.has(alice("m=audio 2 RTP/AVP 8")).calls(bob));
  }

  @Test
  void anOfferThatDropsAStreamsLineIsRefused() {
    Negotiator negotiator =
        Negotiator.of(bob("m=audio 10 RTP/AVP 8"))
            .withPrevious(bob("m=audio 10 RTP/AVP 8|m=video 0 RTP/AVP 34"));
    assertEquals(
        List.of("stream-removed"),
        Samples.codes(
            assertThrows(
                    SdpngException.class, () -> negotiator.answer(alice("m=audio 2 RTP/AVP 8")))
                .diagnostics()));
  }

  @Test
  void versionsGrowPastSixtyFourBits() {
    Description previous =
        Samples.read(
            "v=0|o=me 5 99999999999999999999 IN IP4 192.0.2.1|s=-|c=IN IP4 192.0.2.1|t=0 0|m=audio"
                + " 2 RTP/AVP 0");
    Description next =
        Negotiator.of(alice("m=audio 2 RTP/AVP 8"))
            .withPrevious(previous)
            .offer()
            .value()
            .description();
    assertEquals("o=me 5 100000000000000000000 IN IP4 192.0.2.1", only(next, "o="));
  }

  @Test
  void anOfferGivesEveryAlternativeItsAddressAndPayloadType() {
    Description local =
        Samples.xml(
            "<cap>"
                + Samples.codec("GSM", "")
                + Samples.codec("speex", "<audio:sampling>8000</audio:sampling>")
                + "</cap><cfg>"
                + Samples.audio("talk", Samples.ALICE, 2, "GSM", "speex")
                + "</cfg>");
    Description offer = Negotiator.of(local).offer().value().description();
    List<String> transports =
        offer.components().get(0).alternatives().stream()
            .map(
                alternative ->
                    References.of(offer)
                        .resolve(alternative.definitions().get(1))
                        .features()
                        .stream()
                        .map(feature -> feature.value().text())
                        .collect(Collectors.joining(" ")))
            .toList();
    assertEquals(List.of("IP4 RTP/AVP 2 192.0.2.1 3", "IP4 RTP/AVP 2 192.0.2.1 96"), transports);
  }
}
