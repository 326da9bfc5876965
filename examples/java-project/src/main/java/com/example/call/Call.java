package com.example.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.pipeline.Pipeline;
import org.sdpng.xml.SdpngXml;

/** Answers an offer, edits the answer, and checks its SDPng form. */
public final class Call {
  private Call() {}

  /** Takes the offer's file, and the local description's. */
  public static void main(String[] arguments) throws IOException {
    Bridge bridge = Bridge.standard();
    Description offer = bridge.read(Files.readAllBytes(Path.of(arguments[0]))).value();
    Description local = bridge.read(Files.readAllBytes(Path.of(arguments[1]))).value();

    Description answer = Negotiator.of(local).answer(offer).value().description();
    Description edited = Pipeline.of("set-ptime value=30").apply(answer).value();

    System.out.print(bridge.toSdp(edited).value());
    SdpngXml xml = SdpngXml.standard();
    System.out.println("problems in its SDPng: " + xml.validate(xml.write(edited)));
  }
}
