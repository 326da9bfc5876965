package org.sdpng.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sdpng.pipeline.StepSamples.BROWSER;
import static org.sdpng.pipeline.StepSamples.HEAD;
import static org.sdpng.pipeline.StepSamples.PHONE;
import static org.sdpng.pipeline.StepSamples.lines;
import static org.sdpng.pipeline.StepSamples.render;
import static org.sdpng.pipeline.StepSamples.sdp;
import static org.sdpng.pipeline.StepSamples.warnings;

import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Diagnostic;
import org.sdpng.model.Feature;
import org.sdpng.sdp.SdpValidator;
import org.sdpng.vocabulary.AttributeFeatures;
import org.sdpng.vocabulary.IpAddress;
import org.sdpng.vocabulary.KnownAttribute;
import org.sdpng.vocabulary.Vocabulary;

class RedactTest {
  private static final String SECRETS = "a=(ice-ufrag|ice-pwd|fingerprint|tls-id|crypto)";
  private static final String KEYED =
      BROWSER.replace(
          "a=mid:a\n",
          "a=mid:a\na=tls-id:abc3de65cddef001be82\na=crypto:1 AES_256_CM_HMAC_SHA1_80 inline:"
              + Base64.getEncoder()
                  .encodeToString("forty-six bytes of key and of salt, no fewer..".getBytes(UTF_8))
              + "|2^20|1:4 KDR=1\n");

  @Test
  void allThatIsPublicStaysAsItIsSpelt() {
    String changing = "o=|c=|a=(rtcp:|candidate|ice-|fingerprint|ssrc|x-route)";
    assertEquals(
        StepSamples.without(BROWSER, changing),
        StepSamples.without(sdp(BROWSER, "redact"), changing));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          a=x-own:John Smith                                  > a=x-own:redacted1
          a=fmtp:0 vad=no;host=a.example.org;x=1              > a=fmtp:0 vad=no;host=redacted1;x=redacted1
          a=fmtp:0 CIF=1 QCIF=2 pin=1234                      > a=fmtp:0 CIF=1 QCIF=2 pin=redacted1
          a=control:rtsp://a:b@cam.lan:554/door/trackID=1?k=v > a=control:rtsp://user1@host1.invalid:554/redacted1/trackID=1?k=redacted2
          a=control:stream.sdp                                > a=control:redacted1
          a=path:msrp://pc.lan:7394/s1x;tcp                   > a=path:msrp://host1.invalid:7394/redacted1;tcp
          a=ts-refclk:ptp=IEEE1588-2008:39-A7-94-FF-FE-07-CB-D0:37 > a=ts-refclk:ptp=IEEE1588-2008:02-00-00-00-00-00-00-01:37
          a=ts-refclk:localmac=ca:fe:01:ca:fe:03              > a=ts-refclk:localmac=02:00:00:00:00:01
          a=mediaclk:direct=963214424 rate=1000/1001          > a=mediaclk:direct=963214424 rate=1000/1001
          a=acap:6 ssrc:12 cname:sip:a@b                      > a=acap:6 ssrc:12 cname:redacted1
          a=pcfg:1 a=-m:1,[2]|3 t=1|2                         > a=pcfg:1 a=-m:1,[2]|3 t=1|2
          a=ssrc:1 msid:- track                               > a=ssrc:1 msid:- redacted1
          a=userid:4711                                       > a=userid:1
          a=rtpmap:96 opus/48000/two                          > a=rtpmap:96 opus/48000/redacted1
          a=candidate:7 1 tcp high a.local 9 typ host         > a=candidate:7 1 tcp redacted1 redacted2 9 typ host
          a=candidate:7 1 udp 1 a.local 9 typ host generation 0 > a=candidate:7 1 udp 1 host1.local 9 typ host generation 0
          a=file-selector:name:"My cat.jpg" type:image/jpeg size:9 > a=file-selector:name:"redacted104" type:image/jpeg size:9
          a=rtpmap:96 G.nX64/8000                             > a=rtpmap:96 G.nX64/8000
          a=acap:1 candidate:7 1 UDP 1 A.local 9 TYP host     > a=acap:1 candidate:7 1 UDP 1 host1.local 9 TYP host
          a=fmtp:0 VAD=No                                     > a=fmtp:0 VAD=No
          a=accept-types:Application/VND.3GPP.SMS             > a=accept-types:Application/VND.3GPP.SMS
          a=accept-types:application/vnd.3gpp.sms             > a=accept-types:application/vnd.3gpp.sms
          a=extmap:1 urn:ietf:params:rtp-hdrext:ssrc-audio-level vad=on > a=extmap:1 urn:ietf:params:rtp-hdrext:ssrc-audio-level vad=on
          """)
  void aLineKeepsItsShape(String line, String redacted) {
    String result = sdp(HEAD + "m=audio 2 RTP/AVP 0\n" + line + "\n", "redact");
    assertEquals(List.of(redacted), lines(result, "a="));
  }

  @Test
  void standInsAreValidAndAsLongAsWhatTheyReplace() {
    String result = sdp(KEYED, "redact");
    assertEquals(codes(KEYED), codes(result));
    String fixed = "a=(ice-pwd|fingerprint|tls-id|crypto)";
    assertEquals(
        lines(KEYED, fixed).stream().map(String::length).toList(),
        lines(result, fixed).stream().map(String::length).toList());
    for (String line : lines(result, "a=")) {
      Feature feature = AttributeFeatures.meaning(AttributeFeatures.read(line.substring(2)));
      KnownAttribute row = Vocabulary.of(feature.element());
      assertNull(row == null ? null : row.problem(feature), line);
    }
    String key = lines(result, "a=crypto").get(0).split("inline:|\\|")[1];
    assertEquals(46, Base64.getDecoder().decode(key).length);
  }

  @Test
  void separateFilesHaveEqualStandInsJustWhereTheirSecretsAreEqual() {
    List<String> offer = lines(sdp(KEYED, "redact"), SECRETS);
    assertEquals(offer, lines(sdp(KEYED, "next-version", "set-port value=2", "redact"), SECRETS));
    String peer =
        KEYED
            .replace("Vn3k", "Vn3j")
            .replace("5A:1B", "1B:5A")
            .replace("abc3", "abd3")
            .replace("inline:Z", "inline:Y");
    assertTrue(Collections.disjoint(offer, lines(sdp(peer, "redact"), SECRETS)));
    assertEquals(5, Set.copyOf(offer).size());
  }

  @ParameterizedTest
  @CsvSource({
    "IP4 192.168.1.5, 172.31.254.",
    "IP4 172.31.0.1, 10.254.254.",
    "IP4 100.64.0.1, 100.127.",
    "IP4 127.0.0.1, 127.254.",
    "IP4 169.254.1.1, 169.254.254.",
    "IP4 8.8.8.8, 192.0.2.",
    "IP4 192.0.2.1, 198.51.100.",
    "IP4 239.7.7.7/16, 239.252.201.",
    "IP4 0.0.0.0, 0.0.0.0",
    "IP6 ::, ::",
    "IP6 fd00::1, fdb8:",
    "IP6 fe80::1, fe80:",
    "IP6 2a00::1, 2001:db8:a:",
    "IP6 ff05::1, ff0e:",
    "IP6 ::ffff:8.8.8.8, ::ffff:192.0.2."
  })
  void anAddressKeepsItsReach(String address, String start) {
    String result =
        sdp("v=0\no=- 1 1 IN IP4 0.0.0.0\ns=-\nc=IN " + address + "\nt=0 0\n", "redact");
    String standIn = lines(result, "c=").get(0).split(" ")[2];
    assertTrue(standIn.startsWith(start), standIn);
    assertNotNull(IpAddress.read(standIn.split("/")[0]), standIn);
    assertEquals(result, sdp(result, "redact"));
  }

  @Test
  void manyAddressesStayDistinct() {
    String candidates =
        IntStream.range(0, 300)
            .mapToObj(
                i -> "a=candidate:1 1 udp 1 8.8.%d.%d 9 typ host\n".formatted(i / 100, i % 100))
            .collect(Collectors.joining());
    String result = sdp(HEAD + "m=audio 2 RTP/AVP 0\n" + candidates, "redact");
    assertEquals(300, Set.copyOf(lines(result, "a=candidate")).size());
  }

  @Test
  void manyGroupsStayDistinct() {
    String streams =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    "m=audio 2 RTP/AVP 0\nc=IN IP4 232.1.1.%d/1\nc=IN IP6 ff3e::%d\n"
                        .formatted(i, i))
            .collect(Collectors.joining());
    String result = sdp(HEAD + streams, "redact");
    assertEquals(120, Set.copyOf(lines(result, "c=IN IP. (239|ff0e)")).size());
    assertEquals(result, sdp(result, "redact"));
  }

  @Test
  void whatIsListedIsLeftAlone() {
    String kept =
        "s=Board\n"
            + "c=IN IP4 10.0.0.1\n"
            + "t=0 0\n"
            + "m=audio 2 RTP/AVP 0\n"
            + "a=tool: mine\n"
            + "a=acap:1 x-own:a\n"
            + "a=ssrc:1 cname:me\n"
            + "a=fmtp:0 x=y";
    String result =
        sdp(
            "v=0\no=- 1 1 IN IP4 0.0.0.0\n" + kept + ";z=1\n",
            "redact keep=s,c=,Tool,x-own,cname,x");
    assertTrue(result.endsWith(kept + ";z=redacted1\n"), result);
    assertTrue(warnings(BROWSER, "redact keep=tol").contains("named 'tol'"));
  }

  @Test
  void foreignFeaturesAreNamedSoThatTheyCanBeKept() {
    assertTrue(warnings(PHONE, "redact").contains("add keep=gain,delay"));
    assertEquals("", warnings(PHONE, "redact keep=gain,delay"));
    assertTrue(render(PHONE, "redact keep=acme").contains("<acme:delay max=\"40\"/>"));
  }

  private static List<String> codes(String sdp) {
    return SdpValidator.standard().validate(sdp.getBytes(UTF_8)).stream()
        .map(Diagnostic::code)
        .toList();
  }
}
