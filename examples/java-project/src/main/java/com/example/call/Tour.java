package com.example.call;

import java.io.IOException;
import java.nio.file.Path;
import org.sdpng.facade.Sdpng;
import org.sdpng.jaxb.audio.Codec;
import org.sdpng.model.Description;
import org.sdpng.pipeline.Pipeline;
import org.sdpng.xml.SdpngBinding;

/** Answers an offer, edits the answer, reads it through JAXB, and judges the exchange. */
public final class Tour {
  private Tour() {}

  /** Takes the offer's file, and the local description's. */
  public static void main(String[] arguments) throws IOException {
    String offer = Sdpng.toSdp(Path.of(arguments[0])).value().toString();
    String answer = Sdpng.session(Path.of(arguments[1])).answer(offer);
    System.out.print(answer);

    Description edited =
        Pipeline.of("keep-codecs names=G729").apply(Sdpng.read(answer).value()).value();
    for (Codec codec :
        SdpngBinding.standard().toTree(edited).value().getCap().getDefinitions(Codec.class)) {
      System.out.println("after the edit: " + codec.getEncoding() + "/" + codec.getSampling());
    }
    System.out.println("problems in its SDPng: " + Sdpng.validate(Sdpng.toSdpng(answer).value()));
    System.out.println(
        "calls in a log of the two: " + Sdpng.calls(offer + answer).value().calls().size());
  }
}
