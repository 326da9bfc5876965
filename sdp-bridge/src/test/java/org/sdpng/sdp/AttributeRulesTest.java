package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sdpng.Diagnostic;

/** Each rule about attributes, with a description that breaks it and its nearest that does not. */
class AttributeRulesTest {
  private static final String HEAD = "v=0;o=- 1 1 IN IP4 192.0.2.1;s=-;c=IN IP4 192.0.2.1;t=0 0;";
  private static final Map<String, String> SHORTHAND =
      Map.of(
          "$AUDIO", "m=audio 4 RTP/AVP 0",
          "$ICE", "a=ice-ufrag:user;a=ice-pwd:" + "hush".repeat(6),
          "$KEY", "inline:" + "hush".repeat(10),
          "$SHA1", "AB:".repeat(19) + "cd",
          "$FIRST",
              "a=group:BUNDLE a b;m=audio 4 RTP/AVP 96;a=mid:a;a=rtcp-mux;a=rtpmap:96 L16/8000",
          "$SECOND", "m=audio 6 RTP/AVP 96;a=mid:b;a=rtpmap:96 l16/8000/1",
          "$VP8", "m=video 4 RTP/AVP 96;a=rtpmap:96 VP8/90000",
          "$RTX", "m=video 6 RTP/AVP 97;a=rtpmap:97 rtx/90000");

  private static void expect(String lines, String codes) {
    String text = HEAD + lines + ";";
    for (Map.Entry<String, String> entry : SHORTHAND.entrySet()) {
      text = text.replace(entry.getKey(), entry.getValue());
    }
    List<Diagnostic> found =
        SdpValidator.standard().validate(text.replaceAll(";(?=[a-z]=|$)", "\r\n").getBytes(UTF_8));
    assertEquals(
        codes,
        found.stream().map(Diagnostic::code).collect(Collectors.joining(" ")),
        found.toString());
    assertFalse(found.toString().toLowerCase(Locale.ROOT).contains("hush"), found.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fingerprint:sha-256 $SHA1",
        "fingerprint:sha-1 nothex",
        "crypto:1 AES_256_CM_HMAC_SHA1_80 $KEY",
        "crypto:1 AES_CM_128_HMAC_SHA1_80 hush",
        "crypto:1 AES_CM_128_HMAC_SHA1_80 $KEY|2^49",
        "crypto:1 AES_CM_128_HMAC_SHA1_80$KEY $KEY",
        "acap:1 crypto:1 AES_CM_128_HMAC_SHA1_80 inline:hush",
        "candidate:1 1 udp 1 192.0.2.1 7 typ SRFLX",
        "candidate:1 1 udp 1 192.0.2.1 7 typ relay raddr 192.0.2.2",
        "candidate:1 1 udp 1 192.0.2.1 7 typ host raddr 192.0.2.2 rport 1",
        "candidate:1 0 udp 1 192.0.2.1 7 typ host",
        "candidate:1 1 udp 2147483648 192.0.2.1 7 typ host",
        "candidate:1 1 udp 1 192.0.2.256 7 typ host",
        "candidate:1 1 udp 1 192.0.2.1 7 typ host generation",
        "remote-candidates:1 192.0.2.1",
        "rtcp:5 IN IP4 ::1",
        "extmap:0 urn:x",
        "extmap:257 urn:x",
        "extmap:1 relative",
        "rtpmap:0 L(16)/8000",
        "rtpmap:0 PCMU/0",
        "ssrc:4294967296 cname:x",
        "tls-id:short",
        "file-range:9-1",
        "file-range:1-x",
        "file-selector:size:big",
        "acap:1 acap:2 ptime:20",
        "pcfg:1 t=x",
        "pcfg:1 a=1 a=2",
        "acfg:1 t=1|2",
        "des:qos strong e2e send"
      })
  void aValueOutsideItsGrammarIsMalformed(String attribute) {
    expect("$AUDIO;$ICE;a=" + attribute, "malformed-attribute");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fingerprint:SHA-1 $SHA1",
        "fingerprint:future-hash AB",
        "crypto:1 aes_cm_128_hmac_sha1_80 $KEY|2^20|1:4",
        "crypto:1 FUTURE_SUITE other:hush",
        "candidate:1 1 UDP 1 a-b.local 7 TYP HOST generation 0",
        "candidate:1 2 tcp 1 2001:db8::1 7 typ srflx raddr :: rport 0 tcptype active",
        "remote-candidates:1 192.0.2.1 4 2 192.0.2.1 5",
        "rtcp:5 IN IP4 233.252.0.1/127",
        "extmap:4096/SendOnly urn:x",
        "setup:ACTPASS",
        "des:qos MANDATORY E2E send",
        "tcap:1 RTP/SAVP;a=tcap:2 RTP/SAVPF"
      })
  void aValueWithinItsGrammarPassesInAnyCaseThatItAllows(String attribute) {
    expect("$AUDIO;$ICE;a=" + attribute, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          $AUDIO;a=ice-ufrag:ab;a=ice-pwd:hush                              # malformed-attribute malformed-attribute
          $AUDIO;a=candidate:1 1 udp 1 192.0.2.1 7 typ host                 # ice-credentials
          $AUDIO;a=ice-ufrag:user                                           # ice-credentials
          $ICE;$AUDIO;a=candidate:1 1 udp 1 192.0.2.1 7 typ host            # ''
          $ICE;$AUDIO;$AUDIO;a=ice-pwd:hushhushhushhushhushhush2            # ice-credentials
          m=audio 4 RTP/AVP 72;a=rtpmap:72 L16/8000;a=rtcp-mux              # rtcp-payload-type
          m=audio 4 RTP/AVP 72;a=rtpmap:72 L16/8000                         # ''
          m=audio 4 UDP/TLS/RTP/SAVP 0                                      # missing-fingerprint
          m=audio 0 UDP/TLS/RTP/SAVP 0                                      # ''
          a=fingerprint:sha-1 $SHA1;m=audio 4 UDP/TLS/RTP/SAVP 0;a=setup:holdconn # bad-dtls-role
          m=message 4 TCP/TLS/MSRP *;a=setup:holdconn                       # ''
          $AUDIO;a=fingerprint:md5 00:01:02:03:04:05:06:07:08:09:0A:0B:0C:0D:0E:0F # weak-fingerprint
          $AUDIO;a=crypto:1 F8_128_HMAC_SHA1_80 $KEY;a=crypto:1 F8_128_HMAC_SHA1_80 $KEY # duplicate-attribute
          a=fingerprint:sha-1 $SHA1;m=application 4 UDP/DTLS/SCTP x         # bad-data-channel
          a=fingerprint:sha-1 $SHA1;m=application 4 UDP/DTLS/SCTP x y;a=sctp-port:1 # bad-data-channel
          a=fingerprint:sha-1 $SHA1;m=application 4 DTLS/SCTP 5000          # ''
          a=extmap:1 x:a;$AUDIO;a=extmap:2 x:b;a=extmap:3 x:c               # wrong-level
          $AUDIO;a=extmap:1 x:a;a=extmap:2 x:a                              # duplicate-attribute
          $AUDIO;a=extmap:1 x:a;a=extmap:2 x:a long                         # ''
          $AUDIO;a=rid:a send;a=rid:a recv                                  # duplicate-attribute
          $AUDIO;a=rid:a send pt=0,8                                        # orphan-attribute
          $AUDIO;a=rid:a send pt=0;a=simulcast:recv a                       # unknown-rid
          $AUDIO;a=rid:a send;a=simulcast:send a,a                          # duplicate-attribute
          $AUDIO;a=cmid:1                                                   # unknown-mid
          m=application 4 TCP/BFCP *;a=floorid:1 mstrm:7 8;$AUDIO;a=label:7 # unknown-label
          $AUDIO;a=fmtp:password=hush x                                     # orphan-attribute
          $AUDIO;c=IN ipv4 192.0.2.1                                        # bad-address
          """)
  void aStreamStatesWhatItsTransportNeeds(String lines, String codes) {
    expect(lines, codes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          $FIRST;$ICE;$SECOND;a=candidate:1 1 udp 1 192.0.2.1 7 typ host    # ''
          a=group:bundle b;$FIRST;$SECOND;a=rtcp-mux                        # bad-bundle
          a=group:BUNDLE a;$AUDIO;a=mid:a                                   # bundle-without-rtcp-mux
          a=group:BUNDLE a;m=audio 0 RTP/AVP 0;a=mid:a;a=bundle-only;a=rtcp-mux # bad-bundle
          $FIRST;m=audio 6 RTP/AVPF 0;a=mid:b                               # bad-bundle
          $FIRST;m=audio 6 TCP/RTP/AVP 0;a=mid:b                            # ''
          $FIRST;m=audio 6 RTP/AVP 96;a=mid:b;a=rtpmap:96 L16/16000         # bundle-payload-type
          $FIRST;m=audio 0 RTP/AVP 96;a=mid:b;a=rtpmap:96 L16/16000         # ''
          $FIRST;m=video 6 RTP/AVP 96;a=mid:b;a=rtpmap:96 L16/8000          # bundle-payload-type
          $FIRST;a=fmtp:96 mode=1;$SECOND;a=fmtp:96 MODE=2                  # bundle-payload-type
          $FIRST;a=fmtp:96 level-id=1;$SECOND;a=fmtp:96 level-id=2; mode=0  # ''
          $FIRST;m=audio 6 RTP/AVP 80;a=mid:b;a=rtpmap:80 L16/8000          # rtcp-payload-type
          $FIRST;a=extmap:1 x:a;$SECOND;a=extmap:1 x:b                      # bundle-extension-id
          $FIRST;a=extmap:1 x:a;$SECOND;a=extmap:2 x:a                      # bundle-extension-id
          $FIRST;a=extmap:1 x:a;$SECOND;a=extmap:1/recvonly x:a             # ''
          $AUDIO;a=extmap:1 x:a;$AUDIO;a=extmap:1 x:b                       # ''
          $FIRST;a=ssrc:1 cname:a;$SECOND;a=ssrc:1 cname:a;a=ssrc:1 msid:b  # bad-bundle
          $FIRST;a=ssrc:1 cname:a;$SECOND;a=ssrc:1 cname:a;a=recvonly       # ''
          """)
  void aBundleIsOneSession(String lines, String codes) {
    expect(lines, codes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          m=video 4 RTP/AVP 26 97;a=rtpmap:97 RTX/8000;a=fmtp:97 APT=26     # rtx-clock-rate
          $VP8;$RTX;a=fmtp:97 apt=96                                        # ''
          $VP8;$RTX;a=fmtp:97 apt=98                                        # dangling-apt
          $AUDIO;$RTX;a=fmtp:97 apt=0                                       # rtx-clock-rate
          $AUDIO;$VP8;$RTX;a=fmtp:97 apt=96                                 # dangling-apt
          a=group:fid 1 2;$AUDIO;$VP8;a=mid:1;$RTX;a=mid:2;a=fmtp:97 apt=96 # ''
          """)
  void retransmissionFindsItsOriginal(String lines, String codes) {
    expect(lines, codes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a=tcap:1 RTP/SAVP RTP/AVPF;$AUDIO;a=acap:1 ptime:20;a=pcfg:1 t=2|1 a=[1] # ''
          a=tcap:1 RTP/SAVP RTP/AVPF;$AUDIO;a=pcfg:1 t=1|3                  # unknown-capability
          $AUDIO;a=acap:1 ptime:20;a=pcfg:1 a=1,[2]                         # unknown-capability
          $AUDIO;a=acap:1 ptime:20;$AUDIO;a=pcfg:1 a=1                      # unknown-capability
          a=acap:1 ptime:20;$AUDIO;a=pcfg:1 a=1                             # unknown-capability
          a=creq:med-v0;a=acap:1 ptime:20;$AUDIO;a=pcfg:1 a=1               # ''
          a=acap:1 setup:actpass;$AUDIO;a=pcfg:1 a=1;$AUDIO;a=pcfg:1 a=-m:1 # ''
          m=audio 0 RTP/AVP 0;a=pcfg:1 a=1                                  # ''
          $AUDIO;a=acfg:1 t=1 a=1                                           # ''
          $AUDIO;a=acap:1 ptime:20;$AUDIO;a=acap:1 ptime:30                 # duplicate-capability
          a=tcap:1 RTP/SAVP RTP/AVPF;$AUDIO;a=tcap:2 RTP/SAVPF              # duplicate-capability
          a=tcap:1 RTP/SAVP;$AUDIO;a=tcap:2 RTP/SAVPF;a=acap:1 ptime:20     # ''
          $AUDIO;a=pcfg:1;a=pcfg:1                                          # duplicate-capability
          $AUDIO;a=acap:1 ice-lite                                          # wrong-level
          """)
  void aConfigurationNamesCapabilitiesThatItCanReach(String lines, String codes) {
    expect(lines, codes);
  }
}
