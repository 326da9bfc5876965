package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import gov.nist.javax.sdp.parser.SDPAnnounceParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sdp.Media;
import javax.sdp.SdpException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Answer;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.sdp.MediaDescription;
import org.sdpng.sdp.Section;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.sdp.attribute.Attribute;
import org.sdpng.xml.SdpngXml;

/**
 * Our operations and their yardsticks. With several files, each call takes the next, as a server's
 * would. Only the local description is prepared.
 */
final class Operations {

  private static final Bridge BRIDGE = Bridge.standard();
  private static final Bridge CANONICAL = BRIDGE.withCanonical(true);
  private static final XMLInputFactory WOODSTOX = new WstxInputFactory();

  private final Sample[] samples;
  private final Consumer<@Nullable Object> sink;
  private int turn;

  private record Sample(byte[] sdp, String text, byte[] xml, Negotiator negotiator) {}

  /**
   * The local description is the offer itself, so that every format is accepted and written. The
   * sink takes what an operation makes beside its result.
   */
  Operations(String[] paths, Consumer<@Nullable Object> sink) throws IOException {
    this.sink = sink;
    samples = new Sample[paths.length];
    for (int i = 0; i < paths.length; i++) {
      byte[] sdp = Files.readAllBytes(Path.of(paths[i]));
      Description description = BRIDGE.read(sdp).value();
      samples[i] =
          new Sample(
              sdp,
              new String(sdp, UTF_8),
              BRIDGE.write(description, Format.SDPNG).value(),
              Negotiator.of(description));
    }
  }

  /** JAIN takes a string, and is not charged for making it. */
  javax.sdp.SessionDescription jainParse() throws ParseException {
    return new SDPAnnounceParser(next().text()).parse();
  }

  String jainParseWrite() throws ParseException {
    return jainParse().toString();
  }

  javax.sdp.SessionDescription jainReadAll() throws ParseException, SdpException {
    javax.sdp.SessionDescription session = jainParse();
    readAttributes(session.getAttributes(true));
    for (Object media : session.getMediaDescriptions(true)) {
      readAttributes(((javax.sdp.MediaDescription) media).getAttributes(true));
    }
    return session;
  }

  String jainEdit() throws ParseException, SdpException {
    javax.sdp.SessionDescription session = jainParse();
    for (Object section : session.getMediaDescriptions(true)) {
      Media media = ((javax.sdp.MediaDescription) section).getMedia();
      media.setMediaPort(otherPort(media.getMediaPort()));
    }
    return session.toString();
  }

  SessionDescription parse() {
    return SessionDescription.parse(next().sdp());
  }

  byte[] parseWrite() {
    return parse().toBytes();
  }

  SessionDescription readAll() {
    SessionDescription session = parse();
    readAttributes(session);
    for (MediaDescription media : session.media()) {
      readAttributes(media);
    }
    return session;
  }

  byte[] edit() {
    SessionDescription session = parse();
    List<MediaDescription> moved = new ArrayList<>();
    for (MediaDescription media : session.media()) {
      moved.add(media.withPort(otherPort(media.port())));
    }
    return session.withMedia(moved).toBytes();
  }

  byte[] answer() {
    return CANONICAL.write(answer(CANONICAL).description(), Format.SDP).value();
  }

  /** What a server does with an offer: it answers, and keeps the call for the next exchange. */
  byte[] call() {
    Answer answer = answer(BRIDGE);
    sink.accept(answer.negotiator());
    return BRIDGE.write(answer.description(), Format.SDP).value();
  }

  byte[] toSdpng() {
    return BRIDGE.write(BRIDGE.read(next().sdp()).value(), Format.SDPNG).value();
  }

  Description readSdpng() {
    return SdpngXml.standard().read(next().xml()).value();
  }

  int woodstoxScan() throws XMLStreamException {
    XMLStreamReader reader = WOODSTOX.createXMLStreamReader(new ByteArrayInputStream(next().xml()));
    int events = 0;
    while (reader.hasNext()) {
      events += reader.next();
    }
    reader.close();
    return events;
  }

  private Sample next() {
    turn = turn + 1 < samples.length ? turn + 1 : 0;
    return samples[turn];
  }

  private Answer answer(Bridge bridge) {
    Sample sample = next();
    return sample.negotiator().answer(bridge.read(sample.sdp()).value()).value();
  }

  private static int otherPort(int port) {
    return 20_000 + port % 10_000;
  }

  private void readAttributes(Section section) {
    for (Attribute attribute : section.attributes()) {
      sink.accept(attribute.name());
      sink.accept(attribute.value().orElse(null));
    }
  }

  private void readAttributes(List<?> attributes) throws SdpException {
    for (Object item : attributes) {
      javax.sdp.Attribute attribute = (javax.sdp.Attribute) item;
      sink.accept(attribute.getName());
      sink.accept(attribute.getValue());
    }
  }
}
