package org.sdpng.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sdpng.Result;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.Offer;
import org.sdpng.negotiation.media.AgreedStream;

/**
 * Our side of one call, in SDP text. Each answer of ours must pass the strict check too. All that
 * is said goes to standard output, which Surefire keeps in a file.
 */
final class Party {
  private static final Bridge WRITER = Bridge.standard().withCapabilityNegotiation(true);

  private Negotiator call;
  private Bridge writer = Bridge.standard();

  Party(Description local) {
    call = Negotiator.of(local);
  }

  /** Makes its offers state the local alternatives as potential configurations. */
  Party withConfigurations() {
    writer = WRITER;
    return this;
  }

  /** Changes the call for the next offer or answer. */
  Party change(UnaryOperator<Negotiator> change) {
    call = change.apply(call);
    return this;
  }

  Party local(Description local) {
    return change(before -> before.withLocal(local));
  }

  String offer() {
    Offer offer = noted(call.offer());
    call = offer.negotiator();
    return noted("our offer", noted(writer.toSdp(offer.description())).toString());
  }

  String answer(String offer) {
    Description theirs = Sdp.read(noted("their offer", offer));
    Answer answer = noted(call.answer(theirs));
    String text = noted("our answer", Sdp.write(answer.description()));
    assertEquals(
        List.of(),
        AnswerChecker.standard()
            .withStrict(true)
            .check(theirs, Sdp.read(text))
            .value()
            .violations());
    call = answer.negotiator();
    return text;
  }

  void accept(String answer) {
    call = noted(call.receiveAnswer(Sdp.read(noted("their answer", answer))));
  }

  /** Returns the streams of the agreement in force. */
  List<AgreedStream> media() {
    return call.media();
  }

  private static <T> T noted(Result<T> result) {
    result.diagnostics().forEach(System.out::println);
    return result.value();
  }

  private static String noted(String title, String text) {
    System.out.println("== " + title + "\n" + text);
    return text;
  }
}
