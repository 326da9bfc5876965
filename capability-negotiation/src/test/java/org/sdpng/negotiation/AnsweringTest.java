package org.sdpng.negotiation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.negotiation.Samples.ALICE;
import static org.sdpng.negotiation.Samples.BOB;
import static org.sdpng.negotiation.Samples.alice;
import static org.sdpng.negotiation.Samples.answer;
import static org.sdpng.negotiation.Samples.answered;
import static org.sdpng.negotiation.Samples.audio;
import static org.sdpng.negotiation.Samples.bob;
import static org.sdpng.negotiation.Samples.codec;
import static org.sdpng.negotiation.Samples.only;
import static org.sdpng.negotiation.Samples.verdicts;
import static org.sdpng.negotiation.Samples.xml;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Component;
import org.sdpng.model.Definition;
import org.sdpng.model.Description;
import org.sdpng.model.Part;
import org.sdpng.model.References;
import org.sdpng.xml.SdpngXml;

class AnsweringTest {
  private static final String CODECS =
      "<cap>" + codec("G729", "") + codec("GSM", "") + codec("PCMU", "") + "</cap>";

  private static List<String> statuses(Description description) {
    Component component = description.components().get(0);
    return Stream.concat(
            Stream.of(component.status()),
            component.alternatives().stream().map(each -> each.name() + " " + each.status()))
        .toList();
  }

  @Test
  void anAnswerHasTheOffersShapeAndTimingAndOurOwnAddress() {
    Description offer =
        Samples.read(
            """
            v=0|o=alice 7 7 IN IP4 192.0.2.1|s=Secret|c=IN IP4 192.0.2.1|t=3900000000 3900003600|r=7d 1h 0|a=tool:hers
            m=text 2 RTP/AVP 99|a=rtpmap:99 t140/1000
            m=audio 4 RTP/AVP 97 8 0|b=AS:80|a=rtpmap:97 opus/48000/2|a=mid:voice|a=ssrc:1 cname:alice|a=rtcp:5 IN IP4 192.0.2.1\
            """);
    Description local =
        bob(
            "a=tool:his|m=audio 40 RTP/AVP 0 111|k=clear:abc|a=rtpmap:111"
                + " opus/48000/2|a=ptime:20|a=mid:own|a=fmtp:5 orphan");
    Description answer = answer(Negotiator.of(local), offer).description();
    assertEquals(
        only(local, "v=", "o=")
            + "|s=-|t=3900000000 3900003600|r=7d 1h 0|a=tool:his|m=text 0 RTP/AVP 99|c=IN IP4"
            + " 198.51.100.2|a=rtpmap:99 t140/1000|m=audio 40 RTP/AVP 97 0|c=IN IP4"
            + " 198.51.100.2|a=rtpmap:97 opus/48000/2|a=rtpmap:0"
            + " PCMU/8000|a=ptime:20|a=mid:voice|a=sendrecv",
        only(answer, ""));
    assertEquals(List.of("SDP"), answer.parts().stream().map(Part::type).toList());
  }

  @Test
  void eachStreamTakesTheFirstFreeComponentThatCanServeIt() {
    Answer answer =
        answer(
            "m=audio 2 RTP/AVP 8|m=audio 4 RTP/AVP 0 8|m=audio 6 RTP/AVP 0|m=audio 0 RTP/AVP 0",
            "m=audio 0 RTP/AVP 8|m=audio 10 RTP/AVP 0|m=audio 12 RTP/AVP 8");
    assertEquals(
        "m=audio 12 RTP/AVP 8|m=audio 10 RTP/AVP 0|m=audio 0 RTP/AVP 0|m=audio 0 RTP/AVP 0",
        only(answer.description(), "m="));
    assertEquals(
        List.of("accepted", "accepted", "no-free-component", "not-in-use"),
        verdicts(answer.explain()));
  }

  @Test
  void componentsInUseCostNoMatchesAndThoseThatFailAreLimited() {
    Limits limits = Limits.standard().with(Limit.FAILED_MATCHES, 99);
    Negotiator negotiator =
        Negotiator.of(
            bob(
                IntStream.rangeClosed(2, 21)
                    .mapToObj(i -> "m=audio " + 2 * i + " RTP/AVP 0")
                    .collect(Collectors.joining("|"))),
            limits);
    Description served = alice("m=audio 2 RTP/AVP 0" + "|m=audio 2 RTP/AVP 0".repeat(19));
    assertEquals(
        Collections.nCopies(20, "accepted"), verdicts(answer(negotiator, served).explain()));
    Description unserved = alice("m=audio 2 RTP/AVP 8" + "|m=audio 2 RTP/AVP 8".repeat(4));
    assertEquals(
        Limit.FAILED_MATCHES,
        assertThrows(LimitException.class, () -> negotiator.answer(unserved)).limit());
  }

  @ParameterizedTest
  @CsvSource({
    "sendrecv, sendrecv, sendrecv",
    "sendonly, sendrecv, recvonly",
    "recvonly, sendrecv, sendonly",
    "inactive, sendrecv, inactive",
    "sendrecv, recvonly, recvonly",
    "sendonly, sendonly, inactive",
    "recvonly, sendonly, sendonly",
    "sendrecv, inactive, inactive"
  })
  void directionsIntersect(String offered, String local, String expected) {
    assertEquals(
        "a=" + expected,
        answered(
            "a=" + offered + "|m=audio 2 RTP/AVP 0",
            "m=audio 4 RTP/AVP 0|a=" + local,
            "a=send",
            "a=recv",
            "a=inactive"));
  }

  @Test
  void alternativesAreInTheOffersOrderOfPreferenceOrOurs() {
    Negotiator negotiator = Negotiator.of(bob("m=audio 4 RTP/AVP 9 8 0"));
    Description offer = alice("m=audio 2 RTP/AVP 0 3 8 9");
    assertEquals("m=audio 4 RTP/AVP 0 8 9", only(answer(negotiator, offer).description(), "m="));
    assertEquals(
        "m=audio 4 RTP/AVP 9 8 0",
        only(
            answer(negotiator.withPreference(Negotiator.Preference.LOCAL), offer).description(),
            "m="));
  }

  @Test
  void aSingleCodecKeepsItsHelpers() {
    String formats =
        " RTP/AVP 100 96 0 97 101 13|a=rtpmap:96 opus/48000/2|a=rtpmap:97 red/48000/2|a=fmtp:97"
            + " 96/96|a=rtpmap:100 telephone-event/8000|a=rtpmap:101 telephone-event/48000";
    Description answer =
        answer(
                Negotiator.of(bob("m=audio 4" + formats)).withSingleCodec(true),
                alice("m=audio 2" + formats))
            .description();
    assertEquals("m=audio 4 RTP/AVP 96 97 101", only(answer, "m="));
    assertEquals(List.of(), Bridge.standard().write(answer, Format.SDP).diagnostics());
  }

  @Test
  void aMulticastStreamKeepsTheGroupsAddressDirectionAndPacketTime() {
    String offer = "m=audio 5004 RTP/AVP 0 8|c=IN IP4 233.252.0.7/16|b=AS:64|a=ptime:40|a=recvonly";
    assertEquals(
        "m=audio 5004 RTP/AVP 8|c=IN IP4 233.252.0.7/16|b=AS:64|a=ptime:40|a=recvonly",
        answered(
            offer,
            "m=audio 4 RTP/AVP 8|b=AS:99|a=ptime:20",
            "m=",
            "c=",
            "b=",
            "a=ptime",
            "a=recv"));
    assertEquals(
        List.of("multicast"), verdicts(answer(offer, "m=audio 4 RTP/AVP 8|a=sendonly").explain()));
    assertEquals(List.of("multicast"), verdicts(answer("m=audio 4 RTP/AVP 8", offer).explain()));
  }

  @Test
  void aMulticastFormatIsTakenAsItIsOrNotAtAll() {
    String video = "m=video 2 RTP/AVP 96|%sa=rtpmap:96 H264/90000|a=fmtp:96 profile-level-id=%s";
    String offer = video.formatted("c=IN IP4 233.252.0.7/16|", "42e01f");
    assertEquals(
        "a=fmtp:96 profile-level-id=42e01f",
        answered(offer, video.formatted("", "42e028"), "a=fmtp"));
    assertTrue(answer(offer, video.formatted("", "42e00d")).refusesAll());
  }

  @Test
  void anotherAddressFamilyIsRefusedWithBothNamed() {
    Answer answer =
        answer(
            Negotiator.of(Samples.sdp("2001:db8::2", "m=audio 4 RTP/AVP 0")),
            alice("m=audio 2 RTP/AVP 0"));
    assertEquals(
        "network: offer has IP4, local has IP6",
        answer.explain().sections().get(0).reason().message());
    assertEquals(
        "m=audio 0 RTP/AVP 0|c=IN IP6 2001:db8::2", only(answer.description(), "m=", "c="));
  }

  @Test
  void theExplanationGivesTheDecidingValues() {
    Answer answer =
        answer(
            "m=video 2 RTP/AVP 96 97|a=rtpmap:96 H264/90000|a=fmtp:96"
                + " packetization-mode=1|a=rtpmap:97 VP9/90000",
            "m=video 4 RTP/AVP 31 98|a=rtpmap:98 H264/90000");
    assertTrue(answer.refusesAll());
    assertEquals(
        List.of("packetization-mode: offer has 1, local has 0", "local has no VP9/90000"),
        answer.explain().sections().get(0).rows().stream()
            .map(row -> row.reason().message())
            .toList());
  }

  @Test
  void anOfferThatUsesNoStreamIsNotARefusal() {
    assertFalse(answer("", "m=audio 4 RTP/AVP 0").refusesAll());
    assertFalse(answer("m=audio 0 RTP/AVP 0", "m=audio 4 RTP/AVP 0").refusesAll());
  }

  @Test
  void alternativesAreActiveAvailableOrUnused() {
    Description offer =
        xml(CODECS + "<cfg>" + audio("talk", ALICE, 2, "G729", "GSM", "PCMU") + "</cfg>");
    Description answer =
        answer(Negotiator.of(bob("m=audio 4 RTP/AVP 0 3")).withSingleCodec(true), offer)
            .description();
    assertEquals(
        List.of("active", "talk-GSM active", "talk-PCMU available", "talk-G729 unused"),
        statuses(answer));
    for (Definition definition : answer.components().get(0).alternatives().get(1).definitions()) {
      assertTrue(
          References.of(answer).resolve(definition).features().stream()
              .noneMatch(
                  feature ->
                      List.of("ip-addr", "rtp-port", "pt")
                          .contains(feature.element().getLocalPart())));
    }
  }

  @Test
  void aRefusedComponentIsUnused() {
    assertEquals(
        "unused",
        answer("m=audio 2 RTP/AVP 0", "m=audio 4 RTP/AVP 8")
            .description()
            .components()
            .get(0)
            .status());
  }

  @Test
  void aComponentWithoutASessionIsAvailableAndHasNoAddress() {
    Description local =
        xml(
            CODECS
                + "<cfg>"
                + audio("talk", BOB, 4, "PCMU").replace("media=", "status='available' media=")
                + "</cfg>");
    Description answer = answer(Negotiator.of(local), alice("m=audio 2 RTP/AVP 0")).description();
    assertEquals("available", answer.components().get(0).status());
    assertFalse(new String(SdpngXml.standard().write(answer), UTF_8).contains("rtp:ip-addr"));
    assertEquals("m=audio 0 RTP/AVP 0", only(answer, "m="));
  }

  @Test
  void holdMarksTheComponentAndItsActiveAlternatives() {
    assertEquals(
        List.of("recvonly", "audio-1-pcmu recvonly", "audio-1-gsm unused"),
        statuses(answer("m=audio 2 RTP/AVP 0 3|a=sendonly", "m=audio 4 RTP/AVP 0").description()));
    assertEquals(
        List.of("sendonly", "audio-1-pcmu sendonly"),
        statuses(
            Negotiator.of(bob("m=audio 4 RTP/AVP 0"))
                .withHold(true)
                .offer()
                .value()
                .description()));
  }

  @Test
  void ourDefinitionsCarryOneEndpointNameThatIsNotTheOfferers() {
    Negotiator negotiator = Negotiator.of(bob("m=audio 4 RTP/AVP 0|m=video 6 RTP/AVP 31"));
    Description offer = negotiator.offer().value().description();
    Set<String> ours =
        answer(negotiator, offer).description().definitions().stream()
            .map(Definition::endpoint)
            .collect(Collectors.toSet());
    assertEquals(1, ours.size());
    assertNotNull(ours.iterator().next());
    assertFalse(ours.contains(offer.definitions().get(0).endpoint()));
  }

  @Test
  void aPackageOfTheUsersOwnIsAnsweredWithOurParameters() {
    String party =
        "<cap><x:board name='b'><x:pens %s/></x:board></cap><cfg><component name='draw'"
            + " media='application'><alt name='a'><x:board"
            + " ref='b'><x:room>%s</x:room></x:board></alt></component></cfg>";
    Description answer =
        answer(
                Negotiator.of(xml(party.formatted("min='4'", "ours"))),
                xml(party.formatted("max='8'", "theirs")))
            .description();
    Definition board =
        References.of(answer)
            .resolve(answer.components().get(0).alternatives().get(0).definitions().get(0));
    assertEquals(
        List.of("4..8", "ours"),
        board.features().stream().map(feature -> feature.value().text()).toList());
  }

  @Test
  void localTokenSetsServeEachFormatTheyStandFor() {
    Description local =
        xml(
            "<cap>"
                + codec(
                    "L16",
                    "<audio:sampling>8000 16000</audio:sampling><audio:channels>1"
                        + " 2</audio:channels>")
                + "</cap><cfg>"
                + audio("talk", BOB, 4, "L16")
                + "</cfg>");
    Description offer =
        alice(
            "m=audio 2 RTP/AVP 96 97 98|a=rtpmap:96 L16/16000/2|a=rtpmap:97 L16/32000|a=rtpmap:98"
                + " L16/8000");
    assertEquals(
        "a=rtpmap:96 L16/16000/2|a=rtpmap:98 L16/8000",
        only(answer(Negotiator.of(local), offer).description(), "a=rtpmap"));
    assertEquals(
        "m=audio 4 RTP/AVP 96 97 98 99",
        only(Negotiator.of(local).offer().value().description(), "m="));
  }

  @Test
  void aConstraintCapsTheCodecsInUseAcrossStreams() {
    Description local =
        xml(
            CODECS
                + "<cfg>"
                + audio("one", BOB, 4, "G729", "GSM", "PCMU")
                + audio("two", BOB, 6, "G729", "GSM", "PCMU")
                + "</cfg><constraints><con:at-most name='dsp' count='1' of='G729"
                + " GSM'/></constraints>");
    Answer answer =
        answer(Negotiator.of(local), alice("m=audio 2 RTP/AVP 18 3 0|m=audio 4 RTP/AVP 18 0"));
    assertEquals("m=audio 4 RTP/AVP 18 0|m=audio 6 RTP/AVP 0", only(answer.description(), "m="));
    assertEquals(
        "the constraint 'dsp' allows at most 1 of its capabilities at once",
        answer.explain().sections().get(1).rows().get(0).reason().message());
    // The constraint travels with an offer, and the other side's answer keeps to it.
    Description offer = Negotiator.of(local).offer().value().description();
    assertEquals(
        "m=audio 2 RTP/AVP 18|m=audio 0 RTP/AVP 18",
        only(
            answer(Negotiator.of(alice("m=audio 2 RTP/AVP 18|m=audio 4 RTP/AVP 18")), offer)
                .description(),
            "m="));
  }

  @Test
  void aConstraintThatIsNotUnderstoodGivesAWarning() {
    Description local =
        xml(
            CODECS
                + "<cfg>"
                + audio("one", BOB, 4, "PCMU")
                + "</cfg><constraints><x:budget watts='3'/></constraints>");
    assertEquals(
        List.of("unknown-constraint"),
        Samples.codes(Negotiator.of(local).answer(alice("m=audio 2 RTP/AVP 0")).diagnostics()));
  }
}
