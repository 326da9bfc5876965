package org.sdpng.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.model.Feature;
import org.sdpng.model.Value;

class SecretsTest {
  /** Each {} is a secret. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=ice-pwd:{}",
        "a=ICE-PWD:{}",
        "a=ice-pwd {}",
        "a=ice-pwd={}",
        "a=crypto:1  AES_CM_128_HMAC_SHA1_80 inline:{}|2^20|1:4 KDR=1 UNENCRYPTED_SRTCP",
        "a=crypto:{}",
        "a=key-mgmt:{}",
        "a=acap:1 crypto:1 AES_CM_128_HMAC_SHA1_80 inline:{}",
        "a=acap:2 ice-pwd:{}",
        "a=acap:2 acap:3 x-token:{}",
        "a=fmtp:96 mode=1; password={}",
        "a=fmtp:96 CIF=1 key={}",
        "a=control:rtsp://{}@192.0.2.1/live",
        "a=control:trackID=1?{}",
        "a=control:?{}",
        "a=path:msrp://192.0.2.1/a;tcp  msrp://{}@192.0.2.2/b;tcp",
        "a=candidate:1 1 udp 1 192.0.2.1 9 typ host password {}",
        "a=ssrc:1 cname:sip:olga:{}@example.com",
        "a=ssrc:1 x-token:{}",
        "a=fpaeskey:{}",
        "a=X-cpar: a=ice-pwd:{}",
        "k=clear:{}",
        "k={}",
        "u=https://example.com/join?{}",
        "{}"
      })
  void justTheSecretIsHidden(String template) {
    String line = template.replace("{}", "U2VjcmV0/U2VjcmV0+U2VjcmV0");
    String shown = template.replace("{}", Secrets.HIDDEN);
    assertEquals(shown, Secrets.line(line));
    if (line.startsWith("a=")) {
      Feature feature = Secrets.feature(AttributeFeatures.read(line.substring(2)));
      assertFalse(feature.toString().contains("U2Vj"), feature.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      a=crypto:1 SUITE inline:abcd;inline:efgh|1:4       > a=crypto:1 SUITE inline:(hidden);inline:(hidden)|1:4
      a=crypto:1 SUITE inline: abcd                      > a=crypto:1 SUITE (hidden) (hidden)
      a=crypto:1 SUITE inline:abcd FEC_KEY=inline:efgh   > a=crypto:1 SUITE inline:(hidden) (hidden)
      a=crypto:1 SUITE inline:abcd inline:abcd           > a=crypto:(hidden)
      a=acap:x ice-pwd abcd                              > a=acap:(hidden)
      a=control:rtsp://admin:p@ss/w?rd@192.0.2.1/a?b=c&d > a=control:rtsp://(hidden)@192.0.2.1/a?(hidden)
      """)
  void aSecretOfAnOddShapeIsHiddenWhole(String line, String shown) {
    assertEquals(shown, Secrets.line(line));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s=Keynote: is it on? Yes",
        "a=setup:passive",
        "a=keywds:one two",
        "a=ice-ufrag:Zq7x",
        "a=rtcp-mux",
        "a=fmtp:96 sps-pps-idr-in-keyframe=1; sprop-parameter-sets=Z0IACpZTBYmI,aMljiA==",
        "a=acap:1 rtcp-fb:96  nack",
        "a=control:rtsp://192.0.2.1:554/live/trackID=1",
        "k=prompt"
      })
  void aLineWithNoSecretIsUnchanged(String line) {
    assertEquals(line, Secrets.line(line));
  }

  @Test
  void featuresOfAnyPackageAreHidden() {
    for (Feature feature :
        List.of(
            Feature.of(new QName("urn:example:x", "password"), "hunter2"),
            Feature.of(new QName("urn:example:x", "login"), "a").withAttribute("token", "hunter2"),
            Feature.of(Elements.KEY, "clear").withAttribute("text", "hunter2"),
            Feature.of(Elements.FMTP, "hunter2").withAttribute("name", "psk"),
            new Feature(Elements.LINE, Value.EMPTY, false, Map.of("text", "k=hunter2")))) {
      assertFalse(Secrets.feature(feature).toString().contains("hunter2"), feature.toString());
    }
    Feature port = Feature.of(Elements.RTP_PORT, "5004").withAttribute("count", "2");
    assertEquals(port, Secrets.feature(port));
  }
}
