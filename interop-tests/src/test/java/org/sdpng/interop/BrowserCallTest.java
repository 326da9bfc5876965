package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.pipeline.Pipeline;

/** The life of a call between the browsers. After each exchange, just the right media must flow. */
@ParameterizedClass(name = "{0} calls {1}")
@CsvSource({"CHROMIUM, FIREFOX", "FIREFOX, CHROMIUM"})
class BrowserCallTest {
  /** Neither is a browser's first choice. */
  private static final String CODECS = "G722,VP9";

  private static final String ALL = "G722,VP9,data";

  @Parameter(0)
  WebRtcClient caller;

  @Parameter(1)
  WebRtcClient callee;

  private WebRtcCall call;

  @BeforeEach
  void open() {
    call = new WebRtcCall(caller, callee);
    caller.add("audio", "video");
  }

  @AfterEach
  void close() {
    call.close();
  }

  @Test
  void theyFollowOurHoldAndResume() {
    connect();
    call.facing(callee).change(negotiator -> negotiator.withHold(true));
    call.exchange(caller, CODECS);
    call.await("data", ALL);

    // The held side offers, and our answer keeps the hold.
    call.exchange(callee, CODECS);
    Traffic.await(caller::received, List.of("- data"));

    call.facing(callee).change(negotiator -> negotiator.withHold(false));
    call.exchange(caller, CODECS);
    call.awaitBothWays(ALL);
  }

  @Test
  void weFollowTheirHoldAndResume() {
    connect();
    callee.run("direction", "inactive");
    call.exchange(callee, CODECS);
    call.awaitBothWays("data");

    callee.run("direction", "sendrecv");
    call.exchange(callee, CODECS);
    call.awaitBothWays(ALL);
  }

  @Test
  void tracksAreAddedAndStoppedByEitherSide() {
    connect();
    callee.add("video");
    call.exchange(callee, CODECS);
    call.awaitBothWays("G722,VP9,data,VP9");

    caller.run("stop", mid(caller, 1));
    call.exchange(caller, CODECS);
    call.awaitBothWays("G722,data,VP9");

    // The new track takes the section of the stopped one.
    callee.add("video");
    call.exchange(callee, CODECS);
    call.awaitBothWays("G722,VP9,data,VP9");
  }

  @Test
  void iceRestartsFromEitherSide() {
    connect();
    restart(WebRtcClient.FIREFOX);
    restart(WebRtcClient.CHROMIUM);
  }

  @Test
  void theCodecsChangeInMidCall() {
    call.exchange(caller, "opus,VP8,rtx");
    call.awaitBothWays("opus,VP8");
    call.exchange(caller, CODECS);
    call.awaitBothWays(CODECS);
  }

  @Test
  void withNothingNarrowedEitherSideOffers() {
    caller.add("data");
    call.exchange(caller, Sdp::read, Sdp::read);
    call.awaitBothWays("opus,VP8,data");
    call.exchange(callee, Sdp::read, Sdp::read);
    call.awaitBothWays("opus,VP8,data");
  }

  @Test
  void theCallerSendsWhatOurAnswerAloneChose() {
    caller.add("data");
    call.exchange(caller, Sdp::read, sdp -> Sdp.keeping("PCMU", sdp));
    Traffic.await(callee::received, List.of(mid(callee, 0) + " PCMU", "- data"));
  }

  @Test
  void anOfferThatWentThroughAPipelineIsFollowed() {
    Pipeline steps =
        Pipeline.of(
            "keep-codecs names=opus,VP9", "set-fmtp codec=opus name=maxaveragebitrate value=24000");
    call.exchange(caller, sdp -> steps.apply(Sdp.read(sdp)).value(), Sdp::read);
    call.awaitBothWays("opus,VP9");
    assertTrue(callee.run("parameters", "").contains("maxaveragebitrate=24000"));
  }

  private void connect() {
    caller.add("data");
    call.exchange(caller, CODECS);
    call.awaitBothWays(ALL);
  }

  /** Firefox takes a new port at a restart, which only checks with the new credentials select. */
  private void restart(WebRtcClient offerer) {
    List<String> before = selectedPorts();
    assertFalse(before.isEmpty());
    offerer.run("restart", "");
    // If Firefox's checks reach Chromium ahead of its candidates, Chromium keeps to the old port.
    // So Chromium offers no candidates, as under trickle ICE, and Firefox cannot check first.
    call.exchange(
        offerer,
        sdp ->
            Sdp.keeping(
                CODECS,
                offerer == WebRtcClient.CHROMIUM ? sdp.replaceAll("a=candidate:.*\r\n", "") : sdp),
        Sdp::read);
    Clients.await(
        "a port other than " + before, this::selectedPorts, ports -> !before.containsAll(ports));
    call.awaitBothWays(ALL);
  }

  private List<String> selectedPorts() {
    return WebRtcClient.FIREFOX.run("selectedPorts", "").lines().toList();
  }

  private String mid(WebRtcClient client, int position) {
    return call.facing(client).media().get(position).mid().orElseThrow();
  }
}
