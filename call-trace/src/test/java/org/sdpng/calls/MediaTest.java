package org.sdpng.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.calls.Script.ALICE;
import static org.sdpng.calls.Script.BOB;
import static org.sdpng.calls.Script.CAROL;
import static org.sdpng.calls.Script.PROXY;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.Finding;
import org.sdpng.calls.model.StreamTraffic;

/** What was agreed, against the RTP that flowed. */
class MediaTest {
  private static final String AUDIO_A = "m=audio 4000 RTP/AVP 0 8";
  private static final String AUDIO_B = "m=audio 5000 RTP/AVP 0";
  private static final String OFFER = ALICE.sdp(1, AUDIO_A);
  private static final String ANSWER = BOB.sdp(1, AUDIO_B);
  private static final String A = ALICE.at(4000);
  private static final String B = BOB.at(5000);

  private final Script script = new Script();

  private Script connected() {
    return script.connect(ALICE, BOB, OFFER, ANSWER);
  }

  /** Asserts the codes of all findings, notes included. */
  private Call expect(String... codes) {
    Call call = script.last();
    assertEquals(
        List.of(codes),
        call.findings().stream().map(Finding::code).toList(),
        call.findings().toString());
    return call;
  }

  private static List<Long> packets(Call call, int exchange, int stream) {
    StreamTraffic traffic = call.exchanges().get(exchange).streams().get(stream);
    return Arrays.asList(traffic.packetsFromOfferer(), traffic.packetsFromAnswerer());
  }

  @Test
  void packetsAreCountedUnderTheirExchange() {
    connected().rtp(A, B, 0, 150).rtp(B, A, 0, 140).pass(3);
    script.reinvite(
        ALICE, BOB, 2, ALICE.sdp(2, AUDIO_A, "a=sendonly"), BOB.sdp(2, AUDIO_B, "a=recvonly"));
    script.rtp(A, B, 0, 200).pass(4).hangUp(ALICE, BOB).rtp(A, B, 0, 5);
    Call call = expect();
    assertEquals(List.of(150L, 140L), packets(call, 0, 0));
    assertEquals(Arrays.asList(200L, null), packets(call, 1, 0));
  }

  @Test
  void aCaptureWithNoRtpSaysNothingAboutMedia() {
    connected().pass(10).hangUp(ALICE, BOB);
    expect("no-rtp");
  }

  @Test
  void twoSecondsOneWayAreAnErrorAndOneSecondIsNot() {
    connected().rtp(A, B, 0, 50).pass(1);
    expect();
    script.rtp(A, B, 0, 51);
    expect("one-way-media");
  }

  @Test
  void rtpThatWentElsewhereIsPointedOut() {
    connected().rtp(A, B, 0, 150).rtp(B, ALICE.at(4444), 0, 150);
    String message = expect("one-way-media").findings().get(0).message();
    assertTrue(
        message.contains("no RTP reached alice@example.com at 192.0.2.10:4000")
            && message.contains("198.51.100.20:5000 sent to 192.0.2.10:4444 instead"),
        message);
  }

  @Test
  void rtcpIsNotMedia() {
    connected().rtp(A, B, 0, 150).rtp(B, A, 201, 5);
    expect("one-way-media");
  }

  @Test
  void aSenderThatKeepsToTheOldAddressIsBlamed() {
    connected()
        .talk(A, B, 0)
        .reinvite(ALICE, BOB, 2, ALICE.sdp(2, "m=audio 4002 RTP/AVP 0"), ANSWER);
    script.rtp(ALICE.at(4002), B, 0, 150).rtp(B, A, 0, 150);
    assertTrue(expect("one-way-media").findings().get(0).advice().contains("old address"));
  }

  @Test
  void ringbackFlowsOneWayWithoutBlame() {
    Script.Request invite = script.invite(ALICE, BOB, 1, OFFER).reply("183 Progress", ANSWER);
    script.rtp(B, A, 0, 300).pass(6);
    invite.reply("200 OK", ANSWER);
    script.talk(A, B, 0);
    expect();
  }

  @Test
  void earlyMediaOfOneForkIsNotCountedForAnother() {
    Script.Request invite =
        script
            .invite(ALICE, PROXY, BOB, 1, OFFER)
            .replyAs(CAROL, "183 Progress", CAROL.sdp(1, "m=audio 6000 RTP/AVP 8"));
    script.rtp(CAROL.at(6000), A, 8, 200).pass(3);
    invite.replyAs(BOB, "200 OK", ANSWER);
    script.talk(A, B, 0);
    assertEquals(List.of(150L, 150L), packets(expect(), 1, 0));
  }

  @Test
  void aCaptureBehindNatOfACallThatWorksIsNotBlamed() {
    connected().talk(ALICE.on("10.0.0.5").at(4000), B, 0);
    expect("media-latched");
  }

  @Test
  void mediaThatAPbxSendsDirectIsNotBlamed() {
    String toAlice = PROXY.sdp(1, "m=audio 7000 RTP/AVP 0");
    script
        .connect(ALICE, PROXY, OFFER, toAlice)
        .call("call-2")
        .connect(PROXY, BOB, toAlice.replace("7000", "7002"), ANSWER);
    script.rtp(A, PROXY.at(7000), 0, 150).rtp(PROXY.at(7000), A, 0, 150).talk(PROXY.at(7002), B, 0);
    script.reinvite(PROXY, BOB, 2, PROXY.on(ALICE.host()).sdp(2, "m=audio 4000 RTP/AVP 0"), ANSWER);
    script
        .call("call-1")
        .reinvite(
            PROXY,
            ALICE,
            2,
            PROXY.on(BOB.host()).sdp(2, AUDIO_B),
            ALICE.sdp(2, "m=audio 4000 RTP/AVP 0"));
    for (Call call : script.talk(A, B, 0).calls()) {
      assertEquals(List.of(), call.findings());
      assertEquals(List.of(150L, 150L), packets(call, 1, 0));
    }
  }

  @Test
  void theRtpOfHundredsOfStreamsIsNotCounted() {
    String[] streams = Collections.nCopies(300, "m=audio 0 RTP/AVP 0").toArray(String[]::new);
    script.connect(ALICE, BOB, ALICE.sdp(1, streams), BOB.sdp(1, streams));
    expect("not-checked");
  }

  @Test
  void holdByTheOldAddressIsNotOneWayMedia() {
    connected()
        .talk(A, B, 0)
        .reinvite(ALICE, BOB, 2, ALICE.sdp(2, AUDIO_A, "c=IN IP4 0.0.0.0"), ANSWER);
    script.rtp(A, B, 0, 200);
    expect();
  }

  @Test
  void aPrivateAddressBehindNatExplainsTheSilence() {
    script
        .connect(ALICE, BOB, ALICE.on("192.168.1.5").sdp(1, AUDIO_A), ANSWER)
        .rtp(ALICE.at(61000), B, 0, 150);
    assertTrue(
        expect("one-way-media", "private-address")
            .findings()
            .get(0)
            .advice()
            .contains("public address"));
  }

  @Test
  void mediaThatLatchesIsNotBlamed() {
    script
        .connect(ALICE, BOB, ALICE.on("192.168.1.5").sdp(1, AUDIO_A), ANSWER)
        .talk(ALICE.at(61000), B, 0);
    expect("private-address", "media-latched");
  }

  @Test
  void privateAddressesOnOneNetworkAreSound() {
    Script.Party one = ALICE.on("10.0.0.1");
    Script.Party other = BOB.on("10.0.0.2");
    script
        .connect(one, other, one.sdp(1, AUDIO_A), other.sdp(1, AUDIO_B))
        .talk(one.at(4000), other.at(5000), 0);
    expect();
  }

  @Test
  void aRelayedCallIsBlamedOnlyOnTheLegWhereSilenceBegins() {
    Script.Request invite = script.invite(ALICE, PROXY, BOB, 1, OFFER);
    invite.forward(BOB, PROXY.sdp(1, "m=audio 7000 RTP/AVP 0")).reply("200 OK", ANSWER);
    invite.replyAs(BOB, "200 OK", PROXY.sdp(1, "m=audio 7002 RTP/AVP 0"));
    script.rtp(A, PROXY.at(7002), 0, 150).rtp(PROXY.at(7000), B, 0, 150);
    assertTrue(
        expect("one-way-media")
            .findings()
            .get(0)
            .message()
            .contains(" at 203.0.113.1:7000, while"));
  }

  @Test
  void aLaterCallOnTheSamePortsHasItsOwnPackets() {
    connected().talk(A, B, 0).hangUp(ALICE, BOB).call("call-2");
    script.connect(CAROL, BOB, CAROL.sdp(1, AUDIO_A), ANSWER).rtp(B, CAROL.at(4000), 0, 150);
    assertEquals(List.of(0L, 150L), packets(expect("one-way-media"), 0, 0));
    assertEquals(List.of(), script.calls().get(0).findings());
  }

  @Test
  void aSenderThatKeepsToAnUnagreedPayloadTypeIsBlamed() {
    connected().rtp(A, B, 18, 150).rtp(B, A, 0, 150);
    assertTrue(
        expect("unagreed-payload-type")
            .findings()
            .get(0)
            .message()
            .startsWith("alice@example.com keeps sending payload type 18 (G729/8000)"));
  }

  @Test
  void strayPacketsAndComfortNoiseAreNotBlamed() {
    connected().talk(A, B, 0).rtp(A, B, 101, 20).pass(1).rtp(A, B, 13, 150).pass(3).talk(A, B, 0);
    expect();
  }

  @Test
  void eachSideSendsWithTheReceiversPayloadType() {
    script.connect(
        ALICE,
        BOB,
        ALICE.sdp(1, "m=audio 4000 RTP/AVP 96", "a=rtpmap:96 opus/48000/2"),
        BOB.sdp(1, "m=audio 5000 RTP/AVP 111", "a=rtpmap:111 opus/48000/2"));
    script.rtp(A, B, 111, 150).rtp(B, A, 96, 150).pass(3);
    expect();
    script.rtp(B, A, 111, 150);
    assertTrue(
        expect("unagreed-payload-type").findings().get(0).advice().contains("its own number"));
  }

  @Test
  void theStreamsOfABundleAreToldApartByPayloadType() {
    String bundle =
        "a=group:BUNDLE a v|m=audio %1$d RTP/AVP 0|a=mid:a|a=rtcp-mux|m=video %1$d RTP/AVP"
            + " 31|a=mid:v|a=rtcp-mux";
    script.connect(
        ALICE,
        BOB,
        ALICE.sdp(1, bundle.formatted(4000).split("\\|")),
        BOB.sdp(1, bundle.formatted(5000).split("\\|")));
    Call call = script.talk(A, B, 0).rtp(A, B, 31, 30).rtp(B, A, 31, 40).last();
    assertEquals(
        List.of(List.of(150L, 150L), List.of(30L, 40L)),
        List.of(packets(call, 0, 0), packets(call, 0, 1)));
    expect();
  }

  @Test
  void aPacketCapturedOnTwoInterfacesCountsOnce() {
    connected().rtp(A, B, 0, 150).talk(A, B, 0);
    assertEquals(List.of(150L, 150L), packets(expect(), 0, 0));
  }
}
