package org.sdpng.sdp.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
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
      setup:actpass|connection:new|T38FaxTranscodingMMR:0|rtcp-xr|ptime:0.125
      depend:98 lay L1:96,97; 99 lay L1:97|cmid:1|framesize:96 176-144|key-mgmt:mikey AQAF|zrtp-hash:1.10 fe30|identity:e30=
      file-selector|file-selector:name:"a b.txt" type:text/plain;x="y z" size:4 hash:sha-1:AB:CD|file-transfer-id:x|file-disposition:render
      file-date:creation:"Mon, 15 May 2006 15:01:31 +0300" read:"today"|file-icon:cid:a@b|file-range:1-*|file-range:5-9
      csup:a,b|creq:c|acap:1 ptime:20|acap:2 rtcp-mux|tcap:1 RTP/SAVP RTP/AVPF|pcfg:1|pcfg:2 a=-ms|pcfg:3 t=1 a=-m:[2] +x=1|acfg:1 t=1 a=1,[2,3]
      curr:qos local none|conf:qos remote sendrecv|des:qos mandatory e2e send""";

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
    // What is carried and may be empty is known only so that it can be redacted.
    for (KnownAttribute row :
        Vocabulary.all().stream()
            .filter(known -> known.isStructured() || !known.is(Trait.MAY_BE_EMPTY))
            .toList()) {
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
  void aConfigurationIsTakenApart() {
    assertEquals(
        Optional.of(
            new CapabilityConfiguration(
                7,
                List.of(2, 1),
                Optional.of("-s"),
                List.of(
                    new CapabilityConfiguration.AttributeSet(List.of(1, 2), List.of(3)),
                    new CapabilityConfiguration.AttributeSet(List.of(4), List.of())),
                List.of("+x=y"))),
        Attributes.PCFG.read(Attribute.of("pcfg", "7 +x=y a=-s:1,2,[3]|4 t=2|1")));
    TransportCapabilities protocols =
        Attributes.TCAP.read(Attribute.of("tcap", "5 RTP/SAVP RTP/AVPF")).orElseThrow();
    assertEquals(Optional.of("RTP/AVPF"), protocols.protocol(6));
    assertEquals(Optional.empty(), protocols.protocol(7));
    assertEquals(Optional.empty(), Attributes.PCFG.read(Attribute.of("pcfg", "1 t=x")));
    assertEquals(
        Optional.empty(), Attributes.ACAP.read(Attribute.of("acap", "4294967297 rtcp-mux")));
  }

  @Test
  void fileSelectorsStandInAnyOrder() {
    assertEquals(
        Optional.of(
            new FileSelector(
                Optional.of("size:1 x"), OptionalLong.of(9), Optional.empty(), List.of())),
        Attributes.FILE_SELECTOR.read(Attribute.of("file-selector", "size:9 name:\"size:1 x\"")));
    assertEquals(
        Optional.empty(),
        Attributes.FILE_SELECTOR.read(Attribute.of("file-selector", "size:9 name:bare")));
  }

  @Test
  void noValuePrintsItsSecret() {
    List<Object> values =
        List.of(
            Attributes.ACAP
                .read(Attribute.of("acap", "1 crypto:1 SUITE inline:hush"))
                .orElseThrow(),
            Attributes.KEY_MGMT.read(Attribute.of("key-mgmt", "mikey hush")).orElseThrow(),
            Attributes.IDENTITY.read(Attribute.of("identity", "hush")).orElseThrow());
    assertFalse(values.toString().contains("hush"), values.toString());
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
