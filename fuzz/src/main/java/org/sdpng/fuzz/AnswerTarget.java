package org.sdpng.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import org.sdpng.SdpngException;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.AnswerChecker;
import org.sdpng.negotiation.Collapser;
import org.sdpng.negotiation.Negotiator;

/** The answerer. The input is an offer, a NUL and a local description; with no NUL it is both. */
public final class AnswerTarget {
  private AnswerTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      int split = new String(input, ISO_8859_1).indexOf(0);
      Description offer =
          Promises.BRIDGE.read(split < 0 ? input : Arrays.copyOf(input, split)).value();
      Description local =
          Promises.BRIDGE.read(Arrays.copyOfRange(input, split + 1, input.length)).value();
      Answer answer =
          Negotiator.of(local).withSingleCodec(input.length % 4 == 0).answer(offer).value();
      Promises.require(
          answer.description().components().size() == offer.components().size(),
          "an answer has the offer's streams");
      answer.explain();
      AnswerChecker.standard().check(offer, answer.description());
      Collapser.standard().collapse(List.of(offer, local)).value().explain();
      byte[] xml = Promises.BRIDGE.write(answer.description(), Format.SDPNG).value();
      Promises.accepted(() -> Promises.BRIDGE.read(xml), "an answer can be read back");
      Promises.BRIDGE.toSdp(answer.description());
      answer.negotiator().offer();
    } catch (SdpngException refused) {
      Promises.require(!refused.diagnostics().isEmpty(), "a refusal has a reason");
    }
  }
}
