package org.sdpng.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.bridge.Bridge;
import org.sdpng.input.Format;

/** Potential configurations (RFC 5939) count as the alternatives that they stand for. */
class ComparedConfigurationsTest {
  private static final Bridge TRANSLATING = Bridge.standard().withCapabilityNegotiation(true);
  private static final String AUDIO =
      "v=0\nc=IN IP4 192.0.2.1\nm=audio 5004 RTP/AVP 96 0\na=rtpmap:96 opus/48000/2\n";
  private static final String OFFER =
      AUDIO
          + """
          a=tcap:1 RTP/SAVP RTP/AVPF
          a=acap:1 crypto:1 SUITE inline:hush
          a=acap:2 rtcp-fb:96 nack
          a=pcfg:1 t=1 a=1
          a=pcfg:2 t=2 a=2
          """;

  private static String compare(String first, String second) {
    Bridge bridge = Bridge.standard();
    return Comparer.standard()
        .compare(bridge.read(first).value(), bridge.read(second).value())
        .stream()
        .map(Difference::toString)
        .collect(Collectors.joining("; "));
  }

  private static String asAlternatives(String sdp) {
    return new String(
        TRANSLATING.write(TRANSLATING.read(sdp).value(), Format.SDPNG).value(), UTF_8);
  }

  @Test
  void numbersAndLevelsDoNotCount() {
    String renumbered =
        AUDIO.replace("m=", "a=tcap:7 RTP/AVPF RTP/SAVP\nm=")
            + """
            a=pcfg:40 a=5 t=7
            a=acap:5 rtcp-fb:96 nack
            a=acap:9 crypto:1 SUITE inline:hush
            a=pcfg:30 t=8 a=9
            """;
    assertEquals("", compare(OFFER, renumbered));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          pcfg:1    # pcfg:3           # stream 1: configuration order: 1 (RTP/SAVP), 2 (RTP/AVPF) -> 2 (RTP/AVPF), 1 (RTP/SAVP)
          5004      # 6000             # stream 1: port: 5004 -> 6000
          hush      # other            # stream 1 configuration 1: a=crypto: 1 SUITE (key hidden) -> 1 SUITE (key hidden)
          RTP/SAVP  # RTP/SAVPF        # stream 1 configuration 1: protocol: RTP/SAVP -> RTP/SAVPF
          96 nack   # 96 nack pli      # stream 1 configuration 2 format 96: a=rtcp-fb: nack -> nack pli
          t=2 a=2   # t=2 a=[2]        # stream 1 configuration 2: optional: (none) -> a=rtcp-fb
          t=1 a=1   # t=2|1 a=1        # stream 1: configurations: (none) -> 1.1: RTP/AVPF with a=crypto:1 SUITE (key hidden)
          a=pcfg:2  # a=acap:3 x:y~a=pcfg:2 # stream 1: a=acap: (none) -> x:y (in no configuration)
          a=pcfg:2  # a=csup:med-v0~a=pcfg:2 # stream 1: a=csup: (none) -> med-v0
          """)
  void eachChangeIsOneDifference(String from, String to, String expected) {
    assertEquals(expected, compare(OFFER, OFFER.replace(from, to.replace('~', '\n'))));
  }

  @Test
  void linesThatCannotBeFollowedCountAsTheyAre() {
    assertEquals(
        "stream 1: a=pcfg: 3 m=1 -> 3 m=2",
        compare(OFFER + "a=pcfg:3 m=1\n", OFFER + "a=pcfg:3 m=2\n"));
    assertEquals(
        "stream 1: a=pcfg: 3 a=8 -> 3 a=9",
        compare(OFFER + "a=pcfg:3 a=8\n", OFFER + "a=pcfg:3 a=9\n"));
  }

  @Test
  void deletingTheSessionsAttributesCounts() {
    String keyed = OFFER.replace("m=", "a=key-mgmt:mikey hush\nm=");
    assertEquals(
        "stream 1 configuration 1: a=key-mgmt: (key hidden) -> (none)",
        compare(keyed, keyed.replace("a=1", "a=-s:1")));
  }

  @Test
  void linesEqualTheirAlternatives() {
    List<String> attributes =
        List.of(
            "crypto:1 A inline:AAAA",
            "rtcp-fb:96 nack",
            "rtcp-fb:* ccm fir",
            "fmtp:96 stereo=1",
            "rtcp-mux",
            "sendonly",
            "x:1",
            "ptime:30",
            "rtpmap:96 L16/8000");
    Random random = new Random(5939);
    for (int round = 0; round < 200; round++) {
      StringBuilder sdp = new StringBuilder(AUDIO + "a=tcap:1 RTP/SAVP RTP/AVPF RTP/SAVPF\n");
      for (String attribute : attributes.subList(0, 8)) {
        sdp.append(random.nextInt(5) == 0 ? "a=" + attribute + "\n" : "");
      }
      for (int number = 1 + random.nextInt(3); number > 0; number--) {
        int first = random.nextInt(attributes.size());
        int second = (first + 1 + random.nextInt(attributes.size() - 1)) % attributes.size();
        String lists =
            List.of("%d,%d", "%d|%d", "%d,[%d]", "-m:%d,%d")
                .get(random.nextInt(4))
                .formatted(2 * number, 2 * number + 1);
        sdp.append("a=acap:" + 2 * number + " " + attributes.get(first) + "\n");
        sdp.append("a=acap:" + (2 * number + 1) + " " + attributes.get(second) + "\n");
        sdp.append(
            "a=pcfg:"
                + number
                + List.of("", " t=1", " t=3|2").get(random.nextInt(3))
                + " a="
                + lists
                + "\n");
      }
      String xml = asAlternatives(sdp.toString());
      assertEquals("", compare(sdp.toString(), xml), sdp.toString());
      assertNotEquals(
          "", compare(sdp.toString().replaceFirst("a=pcfg.*\n", ""), xml), sdp.toString());
    }
  }

  @Test
  void alternativesWithOpenPayloadTypesEqualTheirLines() {
    String xml =
        asAlternatives(OFFER.replace("96 nack", "* nack")).replaceAll("<rtp:pt>\\d+</rtp:pt>", "");
    assertEquals(
        "", compare(xml, TRANSLATING.toSdp(TRANSLATING.read(xml).value()).value().toString()));
  }
}
