package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Agreement;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.Offer;
import org.sdpng.pipeline.Pipeline;

/**
 * Two peer connections in one page. The caller gets our description in place of the callee's, so
 * what arrives at the callee shows what Chromium made of ours.
 */
class ChromiumTest {
  private static Browser browser;

  @BeforeEach
  void openPage() {
    if (browser == null) {
      browser = new Browser();
    }
    browser.open(Path.of("src/test/resources/call.html"));
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"opus, VP8", "PCMA, VP9"})
  void itSendsTheCodecsThatOurAnswerChose(String audio, String video) throws Exception {
    connect(audio + "," + video);
    await("arriving(callee)", "audio/" + audio + ",video/" + video);
    await("heard", "hello");
  }

  @Test
  void itFollowsOurHoldAndResume() throws Exception {
    Negotiator call = connect("opus,VP8");
    await("flowing(callee)", "audio,video");

    call = reoffer(call.withHold(true));
    assertEquals("recvonly,recvonly", browser.evaluate("directions()"));
    await("flowing(callee)", "");

    reoffer(call.withHold(false));
    assertEquals("sendrecv,sendrecv", browser.evaluate("directions()"));
    await("flowing(callee)", "audio,video");
  }

  @Test
  void itTakesOurAnswersToItsHoldAndResume() throws Exception {
    Negotiator call = connect("opus,VP8");
    await("flowing(callee)", "audio,video");

    call = answer(call, browser.evaluate("offerWith('inactive')"));
    assertEquals("inactive,inactive", browser.evaluate("directions()"));
    await("flowing(callee)", "");

    answer(call, browser.evaluate("offerWith('sendrecv')"));
    await("flowing(callee)", "audio,video");
  }

  @Test
  void itTakesAnAnswerThatRefusesVideo() throws Exception {
    connect("PCMU");
    await("arriving(callee)", "audio/PCMU");
    await("heard", "hello");
  }

  @Test
  void itAnswersOurOffer() throws Exception {
    Offer offer =
        Negotiator.of(keeping("G722,VP9", browser.evaluate("firstOffer()"))).offer().value();
    String answer =
        browser.evaluate("answer(callee, arguments[0])", Sdp.write(offer.description()));
    Agreement agreement =
        offer.negotiator().receiveAnswer(Sdp.read(answer)).value().agreement().orElseThrow();
    assertEquals(
        List.of(true, true, true),
        agreement.streams().stream().map(Agreement.Stream::accepted).toList());

    browser.evaluate("accept(arguments[0])", answer);
    await("arriving(caller)", "audio/G722,video/VP9");
    await("heard", "hello");
  }

  @Test
  void itConnectsWithAnOfferThatWentThroughAPipeline() throws Exception {
    Pipeline steps =
        Pipeline.of("keep-codecs names=opus,VP9", "set-fmtp codec=opus name=stereo value=1");
    String offer = Sdp.write(steps.apply(Sdp.read(browser.evaluate("firstOffer()"))).value());

    browser.evaluate("answer(callee, arguments[0]).then(accept)", offer);
    await("arriving(caller)", "audio/opus,video/VP9");
    await("arriving(callee)", "audio/opus,video/VP9");
    String sent =
        "callee.getStats().then(report => [...report.values()]"
            + ".filter(entry => entry.type === 'outbound-rtp' && entry.kind === 'audio')"
            + ".map(entry => report.get(entry.codecId).sdpFmtpLine).join())";
    assertTrue(browser.evaluate(sent).contains("stereo=1"));
  }

  /** Answers the caller from the callee's addresses and keys, and only some of its codecs. */
  private static Negotiator connect(String codecs) {
    String offer = browser.evaluate("firstOffer()");
    Description local = keeping(codecs, browser.evaluate("answer(callee, arguments[0])", offer));
    return answer(Negotiator.of(local), offer);
  }

  private static Negotiator answer(Negotiator call, String offer) {
    Answer answer = call.answer(Sdp.read(offer)).value();
    browser.evaluate("accept(arguments[0])", Sdp.write(answer.description()));
    return answer.negotiator();
  }

  private static Negotiator reoffer(Negotiator call) {
    Offer offer = call.offer().value();
    String answer =
        browser.evaluate("answer(caller, arguments[0])", Sdp.write(offer.description()));
    return offer.negotiator().receiveAnswer(Sdp.read(answer)).value();
  }

  private static Description keeping(String codecs, String sdp) {
    return Pipeline.of("keep-codecs names=" + codecs).apply(Sdp.read(sdp)).value();
  }

  private static void await(String expression, String wanted) throws InterruptedException {
    Clients.await(() -> browser.evaluate(expression), wanted::equals);
  }
}
