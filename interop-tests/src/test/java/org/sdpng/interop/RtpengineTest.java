package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sdpng.model.Description;
import org.sdpng.negotiation.media.AgreedStream;

/** rtpengine stands between two ends of ours, and turns one's offer into another kind. */
class RtpengineTest {
  private static final String CLEAR = "m=audio %s RTP/AVP 8\n";

  @AutoClose private Rtpengine proxy;
  @AutoClose private MediaPort near;
  @AutoClose private MediaPort far;

  @BeforeEach
  void start() throws IOException {
    proxy = new Rtpengine();
    near = new MediaPort();
    far = new MediaPort();
  }

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource({"RTP/AVP, RTP/AVP", "RTP/AVP, RTP/SAVP", "RTP/SAVP, RTP/AVP", "RTP/SAVP, RTP/SAVP"})
  void mediaFlowsBeforeAndAfterAHold(String from, String to) throws IOException {
    Party caller = new Party(local(near, from, "A"));
    Party callee = new Party(local(far, to, "B"));
    for (boolean hold : List.of(false, true, false)) {
      caller.change(call -> call.withHold(hold));
      exchange(caller, callee, "transport-protocol=" + to);
      near.follow(stream(caller));
      far.follow(stream(callee));
      assertEquals(hold, stream(callee).sending().isEmpty());
      assertEquals(hold, stream(caller).receiving().isEmpty());
      Traffic.await(far::received, List.of(flow(to)));
      if (!hold) {
        Traffic.await(near::received, List.of(flow(from)));
      }
    }
  }

  /** A second side of ours stands between the proxy and the browser, as in {@link WebRtcCall}. */
  @ParameterizedTest
  @EnumSource(names = {"CHROMIUM", "FIREFOX"})
  void aPlainPhoneOfOursReachesABrowser(WebRtcClient browser) throws IOException {
    browser.reset();
    try {
      Party caller = new Party(Sdp.local(CLEAR, near.port()));
      String offer =
          proxy.offer(
              caller.offer(),
              "transport-protocol=UDP/TLS/RTP/SAVPF ICE=force rtcp-mux=[require] SDES=[off]"
                  + " flags=[generate-mid]");
      Party facingBrowser = new Party(Sdp.read(offer));
      String answer = browser.answer(facingBrowser.offer());
      facingBrowser.accept(answer);
      caller.accept(proxy.answer(new Party(Sdp.read(answer)).answer(offer)));

      near.follow(stream(caller));
      Traffic.await(near::received, List.of("PCMA"));
      Traffic.await(
          browser::received, List.of(stream(facingBrowser).mid().orElseThrow() + " PCMA"));
    } finally {
      browser.reset();
    }
  }

  /** No fax is sent, so this shows only that the descriptions are taken. */
  @Test
  void itsT38GatewayTakesOurOfferAndOurAnswer() throws IOException {
    Party caller = new Party(Sdp.local(CLEAR, near.port()));
    Party callee =
        new Party(
            Sdp.local(
                """
                m=image %s udptl t38
                a=T38FaxVersion:0
                a=T38MaxBitRate:9600
                a=T38FaxRateManagement:transferredTCF
                a=T38FaxUdpEC:t38UDPRedundancy
                """,
                far.port()));
    exchange(caller, callee, "T.38=[force]");
    assertEquals("PCMA", stream(caller).sending().get(0).encoding());
    assertEquals("t38", stream(callee).sending().get(0).encoding());
  }

  private void exchange(Party caller, Party callee, String options) throws IOException {
    caller.accept(proxy.answer(callee.answer(proxy.offer(caller.offer(), options))));
  }

  private static Description local(MediaPort media, String protocol, String keyLetter) {
    return protocol.equals("RTP/AVP")
        ? Sdp.local(CLEAR, media.port())
        : Sdp.local(
            "m=audio %s RTP/SAVP 8\na=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:%s\n",
            media.port(), keyLetter.repeat(40));
  }

  private static String flow(String protocol) {
    return protocol.equals("RTP/AVP") ? "PCMA" : "PCMA in SRTP";
  }

  private static AgreedStream stream(Party party) {
    return party.media().get(0);
  }
}
