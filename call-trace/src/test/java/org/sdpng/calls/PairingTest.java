package org.sdpng.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.calls.Script.ALICE;
import static org.sdpng.calls.Script.BOB;
import static org.sdpng.calls.Script.CAROL;
import static org.sdpng.calls.Script.PROXY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.calls.model.Call;
import org.sdpng.calls.model.CallVerdict;
import org.sdpng.negotiation.media.AgreedStream;

/** The patterns of RFC 6337, and the rules about the order of exchanges. */
class PairingTest {
  private static final String OFFER = ALICE.sdp(1, "m=audio 4000 RTP/AVP 0 8");
  private static final String ANSWER = BOB.sdp(1, "m=audio 5000 RTP/AVP 0");

  private final Script script = new Script();

  private Call expect(CallVerdict verdict, String exchanges, String... problems) {
    Call call = script.last();
    assertEquals(
        List.of(verdict, exchanges, List.of(problems)),
        List.of(call.verdict(), Script.exchanges(call), Script.problems(call)),
        call.findings().toString());
    return call;
  }

  @Test
  void aLateOfferIsAnsweredInTheAck() {
    script.invite(ALICE, BOB, 1, "").reply("200 OK", ANSWER);
    script.request(ALICE, BOB, "ACK", 1, ALICE.sdp(1, "m=audio 4000 RTP/AVP 0"));
    assertEquals("bob@example.com", expect(CallVerdict.AGREED, "1>2").exchanges().get(0).offerer());
  }

  @Test
  void aLateOfferInAReliableResponseIsAnsweredInThePrack() {
    Script.Request invite =
        script.invite(ALICE, BOB, 1, "").reply("183 Progress", ANSWER, "RSeq: 1");
    script
        .request(ALICE, BOB, "PRACK", 2, ALICE.sdp(1, "m=audio 4000 RTP/AVP 0"), "RAck: 1 1 INVITE")
        .reply("200 OK", "");
    invite.reply("200 OK", "");
    script.request(ALICE, BOB, "ACK", 1, "");
    expect(CallVerdict.AGREED, "1>2");
  }

  @Test
  void anAckWithoutItsAnswerIsReported() {
    script.connect(ALICE, BOB, "", ANSWER);
    expect(CallVerdict.UNANSWERED, "1>-", "answer-missing");
  }

  @Test
  void theSameAnswerAgainIsNoNewExchange() {
    script
        .invite(ALICE, BOB, 1, OFFER)
        .reply("183 Progress", ANSWER)
        .reply("200 OK", ANSWER)
        .reply("200 OK", ANSWER);
    assertEquals(3, expect(CallVerdict.AGREED, "1>2").messages().size());
  }

  @Test
  void anotherAnswerInOneDialogIsReported() {
    script
        .invite(ALICE, BOB, 1, OFFER)
        .reply("183 Progress", ANSWER)
        .reply("200 OK", BOB.sdp(2, "m=audio 5002 RTP/AVP 0"));
    expect(CallVerdict.AGREED, "1>2 1>3", "answer-changed");
  }

  @Test
  void eachForkHasItsOwnExchange() {
    script
        .invite(ALICE, PROXY, BOB, 1, OFFER)
        .replyAs(BOB, "183 Progress", ANSWER)
        .replyAs(CAROL, "200 OK", CAROL.sdp(1, "m=audio 6000 RTP/AVP 8"));
    expect(CallVerdict.AGREED, "1>2 1>3");
  }

  @Test
  void aForkThatRefusesDoesNotSpoilTheCall() {
    Script.Request invite = script.invite(ALICE, PROXY, BOB, 1, OFFER);
    invite.forward(CAROL, OFFER).reply("488 Not Acceptable Here", "");
    invite.forward(BOB, OFFER).reply("200 OK", ANSWER);
    invite.replyAs(BOB, "200 OK", ANSWER);
    expect(CallVerdict.AGREED, "1>2");
  }

  @Test
  void anOfferSentAgainWithCredentialsIsOneOffer() {
    script.invite(ALICE, BOB, 1, OFFER).reply("407 Proxy Authentication Required", "");
    script.request(ALICE, BOB, "ACK", 1, "");
    script.invite(ALICE, BOB, 2, OFFER).reply("200 OK", ANSWER);
    expect(CallVerdict.AGREED, "1>2");
  }

  @Test
  void anExchangeSeenOnTwoHopsIsOne() {
    Script.Request invite = script.invite(ALICE, PROXY, BOB, 1, OFFER);
    invite.forward(BOB, OFFER).reply("200 OK", ANSWER);
    invite.replyAs(BOB, "200 OK", ANSWER);
    assertEquals(4, expect(CallVerdict.AGREED, "1>2").messages().size());
  }

  @Test
  void eachSideOfARelayThatTranscodesIsPairedApart() {
    Script.Request invite = script.invite(ALICE, PROXY, BOB, 1, OFFER);
    invite
        .forward(BOB, PROXY.sdp(1, "m=audio 7000 RTP/AVP 9"))
        .reply("200 OK", BOB.sdp(1, "m=audio 5000 RTP/AVP 9"));
    invite.replyAs(BOB, "200 OK", PROXY.sdp(1, "m=audio 7002 RTP/AVP 0"));
    expect(CallVerdict.AGREED, "1>4 2>3");
  }

  @Test
  void anUpdateMeetsThePreconditions() {
    Script.Request invite =
        script
            .invite(ALICE, BOB, 1, waiting(ALICE, 1, "none", "none"))
            .reply("183 Progress", waiting(BOB, 1, "none", "none"), "RSeq: 1");
    script.request(ALICE, BOB, "PRACK", 2, "", "RAck: 1 1 INVITE").reply("200 OK", "");
    script
        .request(ALICE, BOB, "UPDATE", 3, waiting(ALICE, 2, "sendrecv", "none"))
        .reply("200 OK", waiting(BOB, 2, "sendrecv", "sendrecv"));
    invite.reply("200 OK", "");
    assertEquals(
        List.of(AgreedStream.Preconditions.UNMET, AgreedStream.Preconditions.MET),
        expect(CallVerdict.AGREED, "1>2 3>4").exchanges().stream()
            .map(exchange -> exchange.streams().get(0).preconditions())
            .toList());
  }

  @Test
  void aCallThatFailsOnItsPreconditionsSaysSo() {
    script
        .invite(ALICE, BOB, 1, waiting(ALICE, 1, "none", "none"))
        .reply("183 Progress", waiting(BOB, 1, "none", "none"), "RSeq: 1")
        .reply("580 Precondition Failure", "");
    Call call = expect(CallVerdict.AGREED, "1>2");
    assertEquals(
        List.of("no-rtp", "preconditions-unmet", "call-failed"),
        call.findings().stream().map(finding -> finding.code()).toList());
    assertTrue(call.findings().get(2).message().contains("could not reserve"));
  }

  @Test
  void aPeerIsNotSaidToLackAProtocolThatItOffersAsPotential() {
    script
        .connect(
            BOB,
            ALICE,
            BOB.sdp(1, "m=audio 5000 RTP/AVP 0", "a=tcap:1 RTP/AVPF", "a=pcfg:1 t=1"),
            ALICE.sdp(1, "m=audio 4000 RTP/AVP 0"))
        .call("call-2");
    script
        .invite(CAROL, BOB, 1, CAROL.sdp(1, "m=audio 6000 RTP/AVPF 0"))
        .reply("488 Not Acceptable Here", "");
    String message = script.last().findings().get(0).message();
    assertTrue(message.contains("elsewhere it uses the same protocol"), message);
  }

  private static String waiting(Script.Party party, int version, String local, String remote) {
    return party.sdp(
        version,
        "m=audio 4000 RTP/AVP 0",
        "a=curr:qos local " + local,
        "a=curr:qos remote " + remote,
        "a=des:qos mandatory local sendrecv",
        "a=des:qos mandatory remote sendrecv");
  }

  @Test
  void eachExchangeSaysWhatItChanged() {
    script
        .connect(ALICE, BOB, OFFER, ANSWER)
        .reinvite(
            BOB,
            ALICE,
            1,
            BOB.sdp(2, "m=audio 5000 RTP/AVP 0", "a=sendonly"),
            ALICE.sdp(2, "m=audio 4000 RTP/AVP 0", "a=recvonly"))
        .reinvite(
            BOB,
            ALICE,
            2,
            BOB.sdp(3, "m=audio 5002 RTP/AVP 8"),
            ALICE.sdp(3, "m=audio 4000 RTP/AVP 8"));
    Call call = expect(CallVerdict.AGREED, "1>2 3>4 5>6");
    assertEquals(
        List.of("stream 1 (audio) is put on hold by bob@example.com"),
        call.exchanges().get(1).changes());
    assertEquals(
        "not-sending", call.exchanges().get(1).streams().get(0).whyAnswererIsSilent().code());
    assertEquals(
        List.of(
            "stream 1 (audio) is resumed",
            "stream 1 (audio) changes its first codec from PCMU/8000 to PCMA/8000",
            "stream 1 (audio) of bob@example.com moves from 198.51.100.20:5000 to"
                + " 198.51.100.20:5002"),
        call.exchanges().get(2).changes());
  }

  @Test
  void crossedOffersAreGlare() {
    script.connect(ALICE, BOB, OFFER, ANSWER);
    Script.Request one =
        script.request(ALICE, BOB, "INVITE", 2, ALICE.sdp(2, "m=audio 4000 RTP/AVP 0"));
    script
        .request(BOB, ALICE, "INVITE", 1, BOB.sdp(2, "m=audio 5000 RTP/AVP 0"))
        .reply("491 Request Pending", "");
    one.reply("491 Request Pending", "");
    expect(CallVerdict.AGREED, "1>2 3>- 4>-", "glare");
  }

  @Test
  void aChangeUnderTheOldVersionIsReportedAndARefreshIsNot() {
    script.connect(ALICE, BOB, OFFER, ANSWER).reinvite(ALICE, BOB, 2, OFFER, ANSWER);
    expect(CallVerdict.AGREED, "1>2 1>2");
    script.reinvite(ALICE, BOB, 3, ALICE.sdp(1, "m=audio 4002 RTP/AVP 0"), ANSWER);
    expect(CallVerdict.AGREED, "1>2 1>2 3>2", "version-not-raised");
  }

  @Test
  void aPayloadTypeGivenToAnotherCodecIsReported() {
    script
        .connect(
            ALICE, BOB, ALICE.sdp(1, "m=audio 4000 RTP/AVP 0 96", "a=rtpmap:96 iLBC/8000"), ANSWER)
        .reinvite(
            ALICE,
            BOB,
            2,
            ALICE.sdp(2, "m=audio 4000 RTP/AVP 0 96", "a=rtpmap:96 speex/8000"),
            ANSWER);
    expect(CallVerdict.AGREED, "1>2 3>2", "payload-type-rebound");
  }

  @ParameterizedTest
  @CsvSource({
    "488, REFUSED",
    "606, REFUSED",
    "415, REFUSED",
    "486, UNANSWERED",
    "404, UNANSWERED",
    "487, UNANSWERED"
  })
  void onlyAStatusAboutMediaIsARefusal(int status, CallVerdict verdict) {
    script.invite(ALICE, BOB, 1, OFFER).reply(status + " No", "");
    expect(
        verdict,
        "1>-",
        verdict == CallVerdict.REFUSED ? new String[] {"offer-refused"} : new String[0]);
  }

  @Test
  void portZeroForEveryStreamIsARefusal() {
    script.connect(ALICE, BOB, OFFER, BOB.sdp(1, "m=audio 0 RTP/AVP 0"));
    expect(CallVerdict.REFUSED, "1>2", "offer-refused");
  }

  @Test
  void aRefusedReinviteLeavesTheCallAgreed() {
    script.connect(ALICE, BOB, OFFER, ANSWER);
    script
        .request(BOB, ALICE, "INVITE", 1, BOB.sdp(2, "m=image 5000 udptl t38"))
        .reply("488 Not Acceptable Here", "");
    expect(CallVerdict.AGREED, "1>2 3>-", "offer-refused");
  }

  @Test
  void aRefusalIsComparedWithWhatThePeerTakesInAnotherCall() {
    script.connect(ALICE, BOB, OFFER, ANSWER).call("call-2");
    script
        .invite(CAROL, BOB, 1, CAROL.sdp(1, "m=audio 6000 RTP/AVP 18"))
        .reply("488 Not Acceptable Here", "");
    String message =
        expect(CallVerdict.REFUSED, "3>-", "offer-refused").findings().get(0).message();
    assertTrue(
        message.contains("with G729/8000") && message.contains("is only PCMU/8000"), message);
  }

  @Test
  void anAnswerWithNoOfferedCodecBreaksTheCall() {
    script.connect(ALICE, BOB, OFFER, BOB.sdp(1, "m=audio 5000 RTP/AVP 18"));
    Call call = script.last();
    assertEquals(CallVerdict.BROKEN, call.verdict());
    assertEquals("no-common-format", call.findings().get(0).code());
    assertEquals("frame 2", call.findings().get(0).location().toString());
  }

  @Test
  void anAnswerIsJudgedByTheConfigurationThatItTakes() {
    script.connect(
        ALICE,
        BOB,
        ALICE.sdp(
            1,
            "m=audio 4000 RTP/AVP 0",
            "a=tcap:1 RTP/SAVP",
            "a=acap:1 crypto:1 AES_CM_128_HMAC_SHA1_80 inline:" + "A".repeat(40),
            "a=pcfg:3 t=1 a=1"),
        BOB.sdp(
            1,
            "m=audio 5000 RTP/SAVP 0",
            "a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:" + "B".repeat(40),
            "a=acfg:3 t=1 a=1"));
    assertEquals(
        3, expect(CallVerdict.AGREED, "1>2").exchanges().get(0).streams().get(0).configuration());
  }

  @Test
  void aReplyToOptionsOnlyDescribes() {
    script.request(ALICE, BOB, "OPTIONS", 1, "").reply("200 OK", ANSWER);
    expect(CallVerdict.DESCRIBED, "");
  }
}
