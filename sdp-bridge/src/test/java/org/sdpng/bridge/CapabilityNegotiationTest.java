package org.sdpng.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Limit;
import org.sdpng.LimitException;
import org.sdpng.Limits;
import org.sdpng.Result;
import org.sdpng.input.Format;
import org.sdpng.model.Description;
import org.sdpng.sdp.SessionDescription;
import org.sdpng.view.ResolvedAlternative;
import org.sdpng.view.ResolvedSession;
import org.sdpng.view.ResolvedStream;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.MediaDirection;
import org.sdpng.xml.SdpngXml;

/** The lines of RFC 5939 as alternatives, and back. */
class CapabilityNegotiationTest {
  private static final Bridge BRIDGE = Bridge.standard().withCapabilityNegotiation(true);
  private static final String AUDIO = "m=audio 5004 RTP/AVP 96 0\na=rtpmap:96 opus/48000/2\n";
  private static final List<String> ATTRIBUTES =
      List.of(
          "crypto:1 AES_CM_128_HMAC_SHA1_80 inline:AAAA",
          "crypto:2 AES_CM_128_HMAC_SHA1_32 inline:BBBB",
          "rtcp-fb:96 nack",
          "rtcp-fb:* ccm fir",
          "fmtp:96 stereo=1",
          "rtcp-mux",
          "sendonly",
          "x-private:1",
          "rtpmap:96 L16/8000",
          "ptime:30");

  private static Result<Description> read(String lines) {
    return BRIDGE.toSdpng(SessionDescription.parse((Trips.HEAD + lines).replace("\n", "\r\n")));
  }

  /** Each alternative as its direction, payload type and sorted lines, in order. */
  private static List<String> meaning(Description description) {
    List<String> all = new ArrayList<>();
    for (ResolvedStream stream : ResolvedSession.of(description, Limits.standard()).streams()) {
      for (ResolvedAlternative alternative : stream.alternatives()) {
        all.add(
            MediaDirection.of(stream.status(alternative)).attribute()
                + " "
                + alternative.number()
                + " "
                + alternative.parts().stream()
                    .flatMap(part -> part.features().stream())
                    .filter(
                        feature ->
                            !Set.of("network", "ip-addr", "rtp-port", "channels", "sampling")
                                .contains(feature.element().getLocalPart()))
                    .map(
                        feature ->
                            Objects.toString(
                                AttributeFeatures.write(feature), feature.value().text()))
                    .sorted()
                    .distinct()
                    .collect(Collectors.joining(",")));
      }
    }
    return all;
  }

  @Test
  void theLowestNumberComesFirstAndTheMediaLineLast() {
    Result<Description> read =
        read(
            "a=tcap:1 RTP/SAVPF RTP/SAVP\nm=audio 5004 RTP/AVP 0\na=acap:1 ptime:30\na=acap:2 x:y\na=pcfg:7 t=1|2 a=1|2\na=pcfg:3 a=[2]\n");
    assertEquals(
        List.of(
            "sendrecv 0 PCMU,RTP/AVP,x:y",
            "sendrecv 0 PCMU,RTP/SAVPF,ptime:30",
            "sendrecv 0 PCMU,RTP/SAVPF,x:y",
            "sendrecv 0 PCMU,RTP/SAVP,ptime:30",
            "sendrecv 0 PCMU,RTP/SAVP,x:y",
            "sendrecv 0 PCMU,RTP/AVP"),
        meaning(read.value()));
    assertEquals(List.of(), read.diagnostics());
    assertTrue(BRIDGE.toSdp(read.value()).value().toString().contains("a=pcfg:1 a=[1]\r\n"));
  }

  @Test
  void aDeletionTakesDynamicFormatsAndTheDirectionAlong() {
    assertEquals(
        List.of(
            "sendrecv 0 PCMU,RTP/AVP,ptime:30",
            "sendonly 96 RTP/AVP,opus,ptime:20",
            "sendonly 0 PCMU,RTP/AVP,ptime:20"),
        meaning(
            read(AUDIO + "a=ptime:20\na=sendonly\na=acap:1 ptime:30\na=pcfg:1 a=-m:1\n").value()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=pcfg:1 t=4",
        "a=pcfg:1 +x=1",
        "a=pcfg:1\na=pcfg:1",
        "a=pcfg:1 a=1,",
        "a=pcfg:1 a=-x",
        "a=creq:med-v0\na=pcfg:1"
      })
  void whatCannotBeFollowedIsNamed(String lines) {
    Result<Description> read = read(AUDIO + lines + "\n");
    assertEquals(List.of("configuration-left-out"), Trips.codes(read.diagnostics()));
    assertEquals(2, meaning(read.value()).size());
  }

  @Test
  void aProductPastTheLimitIsRefused() {
    String choices = "1" + "|1".repeat(5000);
    LimitException refused =
        assertThrows(
            LimitException.class,
            () ->
                read(
                    AUDIO
                        + "a=tcap:1 RTP/SAVP\na=acap:1 x\na=pcfg:1 t="
                        + choices
                        + " a="
                        + choices
                        + "\n"));
    assertEquals(Limit.CONFIGURATIONS, refused.limit());
  }

  @Test
  void withoutTheFlagTheWarningNamesIt() {
    Description description = read(AUDIO + "a=tcap:1 RTP/SAVP\na=pcfg:1 t=1\n").value();
    assertTrue(Trips.BRIDGE.toSdp(description).diagnostics().get(0).message().contains("--capneg"));
  }

  @Test
  void thereAndBackKeepsTheMeaning() {
    Random random = new Random(5939);
    for (int round = 0; round < 300; round++) {
      String lines =
          "a=tcap:1 RTP/SAVP RTP/AVPF RTP/SAVPF\n"
              + stream(random, 0)
              + (random.nextBoolean() ? stream(random, 100) : "");
      Description first = read(lines).value();
      byte[] xml = BRIDGE.write(first, Format.SDPNG).value();
      assertEquals(List.of(), SdpngXml.standard().validate(xml), lines);
      Result<SessionDescription> sdp = BRIDGE.toSdp(BRIDGE.read(xml).value());
      assertEquals(List.of(), sdp.diagnostics(), lines);
      assertEquals(
          meaning(first), meaning(BRIDGE.toSdpng(sdp.value()).value()), lines + sdp.value());
    }
  }

  private static String stream(Random random, int base) {
    StringBuilder lines = new StringBuilder(AUDIO);
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      lines.append(i < 8 && random.nextInt(5) == 0 ? "a=" + ATTRIBUTES.get(i) + "\n" : "");
      lines.append("a=acap:" + (base + i + 1) + " " + ATTRIBUTES.get(i) + "\n");
    }
    for (int number = 1 + random.nextInt(3); number > 0; number--) {
      int first = base + 1 + random.nextInt(ATTRIBUTES.size());
      int second = base + 1 + random.nextInt(ATTRIBUTES.size());
      List<String> lists =
          List.of(
              "",
              " a=" + first,
              " a=" + first + "|" + second,
              " a=" + first + ",[" + second + "]",
              " a=-m:" + first + "," + second,
              " a=-m");
      lines.append(
          "a=pcfg:"
              + number
              + List.of("", " t=1", " t=3|2").get(random.nextInt(3))
              + lists.get(random.nextInt(lists.size()))
              + "\n");
    }
    return lines.toString();
  }
}
