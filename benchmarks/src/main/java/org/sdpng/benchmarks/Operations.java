package org.sdpng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import gov.nist.javax.sdp.parser.SDPAnnounceParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.negotiation.Negotiator;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.xml.SdpngXml;

/** Our operations and their yardsticks, on one file. Only the local description is prepared. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class Operations {
  private static final Bridge BRIDGE = Bridge.standard();
  private static final Bridge CANONICAL = BRIDGE.withCanonical(true);
  private static final XMLInputFactory WOODSTOX = new WstxInputFactory();

  @Param("examples/browser-offer.sdp")
  public String file;

  private byte[] sdp;
  private String text;
  private byte[] xml;
  private Negotiator negotiator;

  /** The local description is the offer itself, so that every format is accepted and written. */
  @Setup
  public void prepare() throws IOException {
    sdp = Files.readAllBytes(Path.of(file));
    text = new String(sdp, UTF_8);
    xml = toSdpng();
    negotiator = Negotiator.of(BRIDGE.read(sdp).value());
  }

  /** JAIN takes a string, and is not charged for making it. */
  @Benchmark
  public Object jainParse() throws ParseException {
    return new SDPAnnounceParser(text).parse();
  }

  @Benchmark
  public String jainParseWrite() throws ParseException {
    return new SDPAnnounceParser(text).parse().toString();
  }

  @Benchmark
  public SessionDescription parse() {
    return SessionDescription.parse(sdp);
  }

  @Benchmark
  public byte[] parseWrite() {
    return SessionDescription.parse(sdp).toBytes();
  }

  @Benchmark
  public byte[] answer() {
    return CANONICAL
        .write(negotiator.answer(CANONICAL.read(sdp).value()).value().description(), Format.SDP)
        .value();
  }

  @Benchmark
  public byte[] toSdpng() {
    return BRIDGE.write(BRIDGE.read(sdp).value(), Format.SDPNG).value();
  }

  @Benchmark
  public Description readSdpng() {
    return SdpngXml.standard().read(xml).value();
  }

  @Benchmark
  public int woodstoxScan() throws XMLStreamException {
    XMLStreamReader reader = WOODSTOX.createXMLStreamReader(new ByteArrayInputStream(xml));
    int events = 0;
    while (reader.hasNext()) {
      events += reader.next();
    }
    reader.close();
    return events;
  }
}
