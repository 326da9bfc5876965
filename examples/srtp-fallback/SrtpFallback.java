package com.example.fallback;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.negotiation.Offer;
import org.sdpng.negotiation.media.AgreedStream;
import org.sdpng.negotiation.media.SrtpKey;
import org.sdpng.sdp.SessionDescription;

/** One offer that gives SRTP with a modern peer, and clear RTP with an old one (RFC 5939). */
@NullMarked
public final class SrtpFallback {
  private static final Bridge BRIDGE = Bridge.standard();
  private static final Set<String> NEW_LINES = Set.of("tcap", "acap", "pcfg");

  private SrtpFallback() {}

  /** Reads the three descriptions in the working folder, and prints both calls. */
  public static void main(String[] arguments) throws IOException {
    Offer offer = Negotiator.of(read("endpoint.xml")).offer().value();

    // The fallback goes on the m= line, and SRTP becomes a potential configuration.
    // On the command line this is: sdpng offer --local endpoint.xml --capneg
    SessionDescription sent =
        BRIDGE.withCapabilityNegotiation(true).toSdp(offer.description()).value();
    System.out.println("== The offer\n" + sent);

    call(offer, sent, "modern");

    // An old peer skips the attributes that it does not know.
    SessionDescription understood =
        sent.withoutAttributes(line -> NEW_LINES.contains(line.name()))
            .withMedia(
                0, audio -> audio.withoutAttributes(line -> NEW_LINES.contains(line.name())));
    call(offer, understood, "old");
  }

  private static void call(Offer offer, SessionDescription seen, String peer) throws IOException {
    Description answer =
        Negotiator.of(read(peer + ".sdp"))
            .answer(BRIDGE.toSdpng(seen).value())
            .value()
            .description();
    SessionDescription received = BRIDGE.toSdp(answer).value();
    System.out.println("== The " + peer + " peer's answer\n" + received);

    AgreedStream voice =
        offer.negotiator().receiveAnswer(BRIDGE.toSdpng(received).value()).value().media().get(0);
    System.out.printf(
        "With the %s peer: %s over %s, %s%n%n",
        peer,
        voice.sending().get(0).encoding(),
        voice.protocol().orElseThrow(),
        voice.remote().srtpKey().map(SrtpKey::suite).orElse("not encrypted"));
  }

  private static Description read(String file) throws IOException {
    return BRIDGE.read(Files.readString(Path.of(file))).value();
  }
}
