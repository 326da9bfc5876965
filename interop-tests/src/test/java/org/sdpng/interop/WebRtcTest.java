package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.negotiation.media.AgreedStream;

/** The first exchange, for each ordered pair of WebRTC stacks. */
class WebRtcTest {
  static Stream<Arguments> pairs() {
    return Stream.of(WebRtcClient.values())
        .flatMap(
            one ->
                Stream.of(WebRtcClient.values())
                    .filter(other -> other != one)
                    .map(other -> Arguments.of(one, other)));
  }

  static Stream<Arguments> pairsThatConnect() {
    return pairs()
        .filter(
            pair ->
                !List.of(pair.get()).equals(List.of(WebRtcClient.AIORTC, WebRtcClient.GSTREAMER)));
  }

  /** Only GStreamer would choose PCMA by itself. */
  @ParameterizedTest(name = "{0} calls {1}")
  @MethodSource("pairsThatConnect")
  void audioVideoAndDataFlowBothWays(WebRtcClient caller, WebRtcClient callee) {
    try (WebRtcCall call = new WebRtcCall(caller, callee)) {
      caller.add("audio", "video", "data");
      call.exchange(caller, "PCMA,VP8");
      call.awaitBothWays("PCMA,VP8,data");
    }
  }

  /**
   * aiortc gives each section of a first offer its own ICE credentials, as RFC 9143 allows.
   * GStreamer refuses that with no sdpng between them, so this pair has one stream.
   */
  @Test
  void aiortcCallsGstreamerWithOneStream() {
    WebRtcClient caller = WebRtcClient.AIORTC;
    WebRtcClient callee = WebRtcClient.GSTREAMER;
    try (WebRtcCall call = new WebRtcCall(caller, callee)) {
      caller.add("video");
      call.exchange(caller, "VP8");
      call.awaitBothWays("VP8");
    }
    caller.add("audio", "video");
    String direct = caller.offer();
    String refusal = assertThrows(AssertionError.class, () -> callee.answer(direct)).getMessage();
    assertTrue(refusal.contains("different ice-ufrag values in bundle"), refusal);
  }

  /**
   * The local description is another stack's offer, so its order, mids, payload types and extension
   * ids are not the caller's. That stack has not seen the call, and no media can flow.
   */
  @ParameterizedTest(name = "{0} answered from {1}")
  @MethodSource("pairs")
  void itTakesOurAnswerFromAnotherStacksOffer(WebRtcClient caller, WebRtcClient lender) {
    try (WebRtcCall unused = new WebRtcCall(caller, lender)) {
      lender.add("video", "audio", "data");
      caller.add("audio", "video", "data");
      Party party = new Party(Sdp.read(lender.offer()));
      caller.accept(party.answer(caller.offer()));
      assertEquals(
          List.of(true, true, true), party.media().stream().map(AgreedStream::isAccepted).toList());
    }
  }

  @ParameterizedTest(name = "{0} answered from {1}")
  @MethodSource("pairs")
  void itTakesOurAnswerThatRefusesVideoAndData(WebRtcClient caller, WebRtcClient lender) {
    try (WebRtcCall unused = new WebRtcCall(caller, lender)) {
      lender.add("audio");
      caller.add("audio", "video", "data");
      Party party = new Party(Sdp.read(lender.offer()));
      caller.accept(party.answer(caller.offer()));
      assertEquals(
          List.of(true, false, false),
          party.media().stream().map(AgreedStream::isAccepted).toList());
    }
  }
}
