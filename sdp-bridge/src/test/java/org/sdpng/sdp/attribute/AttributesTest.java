package org.sdpng.sdp.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.sdpng.SdpngException;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.KnownAttribute.Trait;
import org.sdpng.vocabulary.Vocabulary;

class AttributesTest {
  private static final String SAMPLES =
      """
      rtpmap:96 opus/48000/2|fmtp:96 a=1; b|group:BUNDLE a b|msid:s t|msid-semantic:WMS *|rtcp:9 IN IP4 0.0.0.0|rtcp-fb:* nack pli
      extmap:1/sendonly urn:x y|ssrc:4294967295 cname:a b|ssrc-group:FID 1 2|rid:a send pt=96|simulcast:send a;b recv c|simulcast:recv c
      imageattr:96 send [x=1,y=2] [x=3,y=4] recv *|imageattr:* recv *|candidate:f 1 udp 7 192.0.2.1 9 typ srflx raddr 192.0.2.2 rport 8 generation 0
      fingerprint:sha-256 AB:CD|crypto:1 SUITE inline:k KDR=1|sctpmap:5000 webrtc-datachannel 16|source-filter: incl IN IP4 233.252.0.1 192.0.2.1
      ts-refclk:ptp=IEEE1588-2008:traceable|mediaclk:direct=0 rate=1000/1001|T38FaxUdpECDepth:1 2|floorid:1 mstrm:10 11|orient:portrait
      setup:actpass|connection:new|T38FaxTranscodingMMR:0|rtcp-xr|ptime:0.125""";

  private static Map<String, AttributeType<?>> types() throws ReflectiveOperationException {
    Map<String, AttributeType<?>> types = new TreeMap<>();
    for (java.lang.reflect.Field field : Attributes.class.getFields()) {
      AttributeType<?> type = (AttributeType<?>) field.get(null);
      types.put(type.name(), type);
    }
    return types;
  }

  private static <T> void assertRoundTrip(AttributeType<T> type, Attribute attribute) {
    assertEquals(Optional.of(attribute), type.read(attribute).map(type::of));
  }

  @Test
  void everyRowOfTheTableHasATypeThatReadsAndWritesIt() throws ReflectiveOperationException {
    Map<String, AttributeType<?>> types = types();
    Set<String> sampled = new HashSet<>();
    for (String sample : SAMPLES.split("[|\n]")) {
      String[] parts = sample.split(":", 2);
      sampled.add(parts[0]);
      assertRoundTrip(
          types.get(parts[0]),
          parts.length == 1 ? Attribute.of(sample) : Attribute.of(parts[0], parts[1]));
    }
    for (KnownAttribute row :
        Vocabulary.all().stream().filter(KnownAttribute::isStructured).toList()) {
      assertNotNull(types.get(row.name()), row.name());
      if (!sampled.contains(row.name())) {
        assertRoundTrip(
            types.get(row.name()),
            row.is(Trait.FLAG) ? Attribute.of(row.name()) : Attribute.of(row.name(), "7"));
      }
    }
  }

  @Test
  void fieldsLandInTheirComponents() {
    assertEquals(
        Optional.of(
            new Candidate(
                "f",
                1,
                "udp",
                7,
                "a.local",
                9,
                "host",
                Optional.empty(),
                OptionalInt.empty(),
                Optional.of("generation 0"))),
        Attributes.CANDIDATE.read(
            Attribute.of("candidate", "f 1 udp 7 a.local 9 typ host generation 0")));
    assertEquals(
        Optional.of(14400L),
        Attributes.T38_MAX_BIT_RATE.read(Attribute.of("T38maxBitRate", "14400")));
  }

  @Test
  void eitherDirectionMayComeFirst() {
    assertEquals(
        Optional.of(new Simulcast(Optional.of("c"), Optional.of("a;b"))),
        Attributes.SIMULCAST.read(Attribute.of("simulcast", "recv a;b send c")));
    assertEquals(
        Optional.of(new ImageAttr("96", List.of("*"), List.of("[x=1,y=2]"))),
        Attributes.IMAGEATTR.read(Attribute.of("imageattr", "96 recv [x=1,y=2] send *")));
  }

  @Test
  void aMalformedValueReadsAsNothing() {
    assertEquals(Optional.empty(), Attributes.RTPMAP.read(Attribute.of("rtpmap", "x opus/48000")));
    assertEquals(Optional.empty(), Attributes.PTIME.read(Attribute.of("ptime", "9".repeat(101))));
    assertEquals(Optional.empty(), Attributes.MID.read(Attribute.of("label", "1")));
  }

  @Test
  void aValueThatWouldReadBackDifferentlyIsRefused() {
    assertThrows(
        SdpngException.class, () -> Attributes.GROUP.of(new Group("BUNDLE", List.of("a b"))));
    assertThrows(SdpngException.class, () -> Attributes.SCTP_PORT.of(70000));
    assertThrows(SdpngException.class, () -> Attributes.RTCP_MUX.of(false));
  }
}
