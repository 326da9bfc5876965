package org.sdpng.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Result;
import org.sdpng.SdpngException;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.vocabulary.Elements;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;
import org.sdpng.xml.SdpngXml;

class MappingTest {
  static Stream<KnownAttribute> rows() {
    return Vocabulary.all().stream().filter(KnownAttribute::isStructured);
  }

  /** Fills in every field of the row, so the table and the schemas cannot drift apart. */
  @ParameterizedTest
  @MethodSource("rows")
  void everyKnownAttributeIsStructuredValidAndCanonical(KnownAttribute row) {
    String[] values =
        row.grammar().fields().stream()
            .map(
                field ->
                    switch (field.type()) {
                      case CHOICE -> field.choices().get(0);
                      case NUMBER, SHORT -> "7";
                      case DECIMAL -> "7.5";
                      case TOKEN -> "word";
                      case TEXT, LIST -> "two words";
                      case SETS -> "[x=1,y=2] [x=3,y=4]";
                    })
            .toArray(String[]::new);
    StringBuilder line = new StringBuilder();
    assertNull(row.grammar().write(values, line));
    line.insert(
        0, "a=" + row.name() + (values.length == 0 ? "" : row.is(Trait.PER_FORMAT) ? ":0 " : ":"));
    String sdp = Trips.HEAD + "m=audio 9 RTP/AVP 0\n" + line + "\n";
    String xml = Trips.xml(sdp);
    assertTrue(
        xml.contains("<" + Elements.display(row.element())) && !xml.contains("<sdp:attribute"),
        xml);
    assertEquals(List.of(), SdpngXml.standard().validate(xml.getBytes(UTF_8)));
    assertTrue(Trips.canonical(sdp).contains(line + "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      m=audio 9 RTP/AVP 0                          | status="active"
      m=audio 9 RTP/AVP 0,a=sendonly               | status="sendonly"
      a=recvonly,m=audio 9 RTP/AVP 0               | status="recvonly"
      m=audio 0 RTP/AVP 0                          | status="unused"
      m=audio 0 RTP/AVP 0,a=bundle-only            | status="active"
      m=audio 0 RTP/AVP 0,a=control:track1         | status="active"
      m=audio 9/2 RTP/AVP 10                       | <audio:channels>2</audio:channels>
      m=audio 9/2 RTP/AVP 10                       | <rtp:rtp-port count="2">9</rtp:rtp-port>
      m=audio NaN RTP/AVP 0                        | <sdp:malformed-port text="NaN"/>
      m=image 9 udptl t38                          | <sdp:fmt>t38</sdp:fmt>
      m=text 9 RTP/AVP 98,a=rtpmap:98 t140/1000    | <rtp:sampling>1000</rtp:sampling>
      m=audio 9 RTP/AVP 0,c=IN IP4 233.252.0.1/1/2 | <rtp:ip-addr count="2" ttl="1">233.252.0.1</rtp:ip-addr>
      m=audio 9 RTP/AVP 0,a=fmtp:0 0-15;flag       | <sdp:fmtp name="flag"/>
      m=audio 9 RTP/AVP 0,a=fmtp:8 a=1             | <sdp:attribute name="fmtp" text="8 a=1"/>
      m=audio 9 RTP/AVP 0,a=ptime:soon             | <sdp:attribute name="ptime" text="soon"/>
      m=audio 9 RTP/AVP 0,a=simulcast:recv 1 send 2| <rtp:simulcast first="recv" recv="1" send="2"/>
      m=audio 9 RTP/AVP 0,y=0100                   | <sdp:line text="y=0100"/>
      i=caf\u00e9,a=charset:ISO-8859-1              | i=caf\u00e9
      """)
  void linesBecomeTheirElements(String lines, String expected) {
    String xml = Trips.xml(Trips.HEAD + lines.replace(',', '\n') + "\n");
    assertTrue(xml.contains(expected), xml);
  }

  @Test
  void whatIsIrregularInTheWrappingIsAnErrorWhenStrict() {
    String json = "{\"sdp\":\"" + Trips.HEAD.replace("\n", "\\r\\n") + "\"}";
    Bridge strict = Trips.BRIDGE.withStrict(true);
    assertEquals(List.of(), strict.read(json).value().components());
    assertThrows(SdpngException.class, () -> strict.read("[" + json + "," + json + "]"));
  }

  @Test
  void canonicalSdpMendsOrderAndLeavesOutWhatIsNotAllowed() {
    Result<SessionDescription> result =
        Trips.BRIDGE
            .withCanonical(true)
            .toSdp(
                Trips.description(
                    "s=one\ns=two\nk=clear:secret\nm=audio 9 RTP/AVP 0\nnoise\na=x\nc=IN IP4 192.0.2.1\nt=1 2"));
    assertEquals(
        "v=0\no=- 0 0 IN IP4 192.0.2.1\ns=one\nt=1 2\nm=audio 9 RTP/AVP 0\nc=IN IP4 192.0.2.1\na=rtpmap:0 PCMU/8000\na=x\na=sendrecv\n"
            .replace("\n", "\r\n"),
        result.value().toString());
    assertEquals(Collections.nCopies(3, "not-canonical"), Trips.codes(result.diagnostics()));
    assertFalse(result.diagnostics().toString().contains("secret"));
  }

  @Test
  void inheritanceCannotBlowUpADescription() {
    String sdp =
        Trips.HEAD
            + ("a=fingerprint:sha-1 " + "A".repeat(100_000) + "\n")
            + "m=audio 9 RTP/AVP 0\n".repeat(1000);
    assertEquals(
        Limit.XML_BYTES, assertThrows(LimitException.class, () -> Trips.description(sdp)).limit());
  }
}
