package org.sdpng.negotiation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What an answer says, subject by subject. Each row gives the lines that begin as the expected ones
 * do, or the reason for refusing.
 */
class AnswerLinesTest {
  /** A line that ends with a question mark names lines that must be absent. */
  private static void assertAnswer(String offer, String local, String expected) {
    Answer answer = Samples.answer(offer, local);
    if (!expected.contains("=")) {
      assertEquals(expected, String.join(" ", Samples.verdicts(answer.explain())));
      return;
    }
    List<String> lines =
        List.of(
            expected
                .replace("SHA80", "AES_CM_128_HMAC_SHA1_80")
                .replace("SHA32", "AES_CM_128_HMAC_SHA1_32")
                .replace("KEY_B", Samples.key('B'))
                .split("\\|"));
    String[] kinds =
        lines.stream()
            .map(line -> line.startsWith("a=") ? line.split("[:?]")[0] : line.substring(0, 2))
            .toArray(String[]::new);
    assertEquals(
        lines.stream().filter(line -> !line.endsWith("?")).collect(Collectors.joining("|")),
        Samples.only(answer.description(), kinds));
  }

  private static void assertFormat(String encoding, String offered, String local, String expected) {
    String stream = "m=audio 2 RTP/AVP 96|a=rtpmap:96 " + encoding + "|a=fmtp:96 ";
    assertAnswer(
        stream + offered,
        stream + local,
        expected.equals("-")
            ? "no-common-format"
            : expected.equals("x") ? "a=fmtp?" : "a=fmtp:96 " + expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          AMR/8000 > crc=1 > crc=1;octet-align=1 > crc=1;octet-align=1
          AMR/8000 > mode-set="0,2" > x=1 > mode-set=0,2;x=1
          AMR/8000 > x=1 > mode-change-period=2 > -
          AMR/8000 > mode-change-capability=2 > mode-change-period=2 > mode-change-period=2
          AMR/8000 > mode-change-period=2 > x=1 > -
          AMR/8000 > mode-change-period=2 > mode-change-capability=2 > mode-change-capability=2
          EVS/16000 > bw=nb-swb;br=5.9-24.4 > bw=nb-fb;br=13.2-128 > br=13.2-24.4;bw=nb-swb
          EVS/16000 > bw=swb > bw=nb-wb > -
          EVS/16000 > bw=fb > br=5.9-13.2 > -
          EVS/16000 \
              > hf-only=1;br-send=9.6-32 \
              > br=5.9-24.4 \
              > br=5.9-24.4;br-recv=9.6-24.4;hf-only=1
          G723/8000 > annexa=no > annexa=yes > annexa=no
          mpeg4-generic/48000/2 \
              > mode=AAC-hbr;SizeLength=13 \
              > mode=aac-hbr;config=1190 \
              > mode=AAC-hbr;sizelength=13;config=1190
          mpeg4-generic/48000/2 > mode=AAC-lbr > mode=AAC-hbr > -
          raw/90000 \
              > width=1920;height=1080;interlace \
              > depth=10 \
              > depth=10;height=1080;interlace;width=1920
          raw/90000 > width=1920;height=1080;interlace > width=1920;height=1080 > -
          H264/90000 \
              > profile-level-id=42e00b \
              > profile-level-id=42e01f;sprop-parameter-sets=Z0LgH9o= \
              > profile-level-id=42e00b
          H264/90000 \
              > profile-level-id=42e01f \
              > profile-level-id=42e01f;sprop-parameter-sets=Z0LgH9o= \
              > profile-level-id=42e01f;sprop-parameter-sets=Z0LgH9o=
          H264/90000 > in-band-parameter-sets=1 > sprop-parameter-sets=Z0IACg== > x
          H264/90000 > x=1|a=recvonly > max-fs=99;max-mbps=1 > x
          H265/90000 > interop-constraints=900000000000 > x=1 > interop-constraints=900000000000;x=1
          H265/90000 > x=1 > interop-constraints=900000000000 > -
          H265/90000 > x=1|a=recvonly > max-lsr=1 > x
          """)
  void formatParameters(String encoding, String offered, String local, String expected) {
    assertFormat(encoding, offered, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/AVP 18|a=rtpmap:18 G729a/8000 > m=audio 4 RTP/AVP 18 > a=rtpmap:18 G729/8000
          m=video 2 RTP/AVP 31|m=video 4 RTP/AVP 97|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=31 \
              > m=video 6 RTP/AVP 31|m=video 8 RTP/AVP 99|a=rtpmap:99 rtx/90000|a=fmtp:99 apt=31 \
              > a=fmtp:97 apt=31
          m=video 2 RTP/AVP 31|m=video 4 RTP/AVP 97|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=31 \
              > m=video 6 RTP/AVP 34 \
              > m=video 0 RTP/AVP 31|m=video 0 RTP/AVP 97
          """)
  void formatsAreReadAsDevicesMeanThem(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          a=group:BUNDLE a|m=audio 2 RTP/AVP 0|a=mid:a \
              > a=group:BUNDLE|m=audio 4 RTP/AVP 0|a=rtcp-mux \
              > m=audio 4 RTP/AVP 0|a=group?
          a=group:BUNDLE a|m=audio 2 RTP/AVP 0|a=mid:a|a=rtcp-mux|a=rtcp-mux-only \
              > a=group:BUNDLE|m=audio 4 RTP/AVP 0|a=rtcp:7|a=rtcp-mux \
              > a=rtcp-mux|a=rtcp-mux-only|a=rtcp?
          m=audio 2 RTP/AVP 0|m=video 4 RTP/AVP 31 \
              > m=audio 6 RTP/AVP 0|m=video 6 RTP/AVP 31 \
              > accepted no-free-port
          m=video 2 RTP/AVP 31|m=audio 4 RTP/AVP 0 \
              > a=group:BUNDLE a v|m=audio 6 RTP/AVP 0|a=mid:a|m=video 0 RTP/AVP 31|a=mid:v|a=bundle-only \
              > no-free-port accepted
          """)
  void bundles(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @Test
  void aBundleHasOneRoleKeyAndPort() {
    String offer =
        "a=group:BUNDLE a v|m=audio 2 PROTO 0|a=mid:a|a=rtcp-mux|%s|m=video 4 PROTO"
            + " 31|a=mid:v|a=rtcp-mux|%s";
    assertAnswer(
        offer
            .formatted("ICE_A", Samples.ICE_A.replace("actpass", "active"))
            .replace("PROTO", "UDP/TLS/RTP/SAVPF"),
        offer.formatted("ICE_B", "ICE_B").replace("PROTO", "UDP/TLS/RTP/SAVPF"),
        "m=audio 2 UDP/TLS/RTP/SAVPF 0|a=setup:active|m=video 2 UDP/TLS/RTP/SAVPF"
            + " 31|a=setup:active");
    assertAnswer(
        offer
            .formatted("a=crypto:1 SHA80 KEY_A", "a=crypto:2 SHA80 KEY_C")
            .replace("PROTO", "RTP/SAVP"),
        offer
            .formatted("a=crypto:1 SHA80 KEY_B", "a=crypto:1 SHA80 KEY_D")
            .replace("PROTO", "RTP/SAVP"),
        "a=crypto:1 SHA80 KEY_B|a=crypto:1 SHA80 KEY_B");
  }

  @Test
  void aRefusedWebRtcSectionKeepsItsTransport() {
    String section = "|m=video 9 UDP/TLS/RTP/SAVPF %d|a=mid:0|a=rtcp-mux";
    assertAnswer(
        "ICE_A" + section.formatted(31),
        "ICE_B" + section.formatted(34),
        "m=video 0 UDP/TLS/RTP/SAVPF 31|"
            + Samples.ICE_B.replace("actpass", "active")
            + "|a=rtcp-mux");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/AVP 72 0|a=rtpmap:72 L16/8000|a=rtcp-mux \
              > m=audio 4 RTP/AVP 96 0|a=rtpmap:96 L16/8000|a=rtcp-mux \
              > m=audio 4 RTP/AVP 0|a=rtcp-mux
          m=audio 2 RTP/AVP 72|a=rtpmap:72 L16/8000|a=rtcp-mux \
              > m=audio 4 RTP/AVP 96|a=rtpmap:96 L16/8000|a=rtcp-mux \
              > m=audio 4 RTP/AVP 72|a=rtcp?
          m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=rtcp:4|a=rtcp-mux > a=rtcp?
          m=audio 2 RTP/AVP 0 > m=audio 4 RTP/AVP 0|a=rtcp:7|a=rtcp-mux > a=rtcp:7
          """)
  void rtcp(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/AVP 0|a=extmap:1/recvonly urn:a \
              > m=audio 4 RTP/AVP 0|a=extmap:1 urn:a|a=recvonly \
              > a=extmap?
          m=audio 2 RTP/AVP 0|a=extmap:1 urn:a x|a=extmap:2 urn:a y \
              > m=audio 4 RTP/AVP 0|a=extmap:5 urn:a y|a=extmap:6 urn:a x \
              > a=extmap:1 urn:a x|a=extmap:2 urn:a y
          a=extmap-allow-mixed|m=audio 2 RTP/AVP 0|a=extmap:1 urn:b|a=extmap:4096 urn:a \
              > m=audio 4 RTP/AVP 0|a=extmap:1 urn:a|a=extmap-allow-mixed \
              > a=extmap-allow-mixed|a=extmap:2 urn:a
          """)
  void extensions(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 inline:QUJD \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B \
              > unusable-key
          m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B \
              > unusable-key
          m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A NOVEL|a=crypto:2 SHA80 KEY_C -HINT \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B \
              > a=crypto:2 SHA80 KEY_B
          m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_C NOVEL|a=crypto:2 SHA80 KEY_B \
              > a=crypto:1 SHA80 KEY_B
          m=audio 2 RTP/SAVP 0|a=crypto:1 SHA80 KEY_A \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B NOVEL \
              > unusable-key
          m=audio 2 RTP/AVP 0 \
              > m=audio 4 RTP/AVP 0|a=crypto:1 SHA80 KEY_B|a=key-mgmt:mikey QUJD \
              > a=crypto?|a=key-mgmt?
          """)
  void keys(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=image 2 TCP t38|a=setup:active > m=image 9 TCP t38|a=setup:active > no-common-role
          m=image 2 TCP t38|a=setup:holdconn|a=connection:existing \
              > m=image 4 TCP t38 \
              > a=setup:holdconn|a=connection:new
          m=audio 2 TCP/DTLS/RTP/SAVPF 0|ICE_A \
              > m=audio 4 UDP/TLS/RTP/SAVPF 0|ICE_B \
              > m=audio 9 TCP/DTLS/RTP/SAVPF 0|c=IN IP4 0.0.0.0
          m=audio 9 RTP/AVP 0|c=IN IP4 0.0.0.0|ICE_A > m=audio 4 RTP/AVP 0 > ice-required
          b=AS:64|m=audio 2 RTP/AVP 0|c=IN IP4 233.252.0.1/1 > b=AS:9|m=audio 4 RTP/AVP 0 > b=AS:64
          """)
  void connectionsAndIce(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=video 2 RTP/AVP 31|a=rid:1 recv max-x=1|a=rid:2 recv|a=rid:3 recv depend=1 \
              > m=video 4 RTP/AVP 31|a=rid:a send \
              > a=rid:2 send
          m=video 2 RTP/AVP 31|a=extmap:1 urn:ietf:params:rtp-hdrext:sdes:rtp-stream-id|a=rid:1 send|a=simulcast:send 1 \
              > m=video 4 RTP/AVP 31|a=rid:a recv|a=simulcast:recv a \
              > a=rid?|a=simulcast?
          """)
  void simulcast(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/AVP 0|a=curr:qos e2e send|a=des:qos mandatory e2e send|a=des:qos none e2e recv \
              > m=audio 4 RTP/AVP 0|a=des:qos optional e2e sendrecv \
              > a=curr:qos e2e recv|a=des:qos optional e2e send|a=des:qos mandatory e2e recv
          m=audio 2 RTP/AVP 0|a=des:qos mandatory local sendrecv \
              > m=audio 4 RTP/AVP 0|a=curr:qos local sendrecv|a=des:qos optional local sendrecv \
              > a=curr:qos local sendrecv|a=curr:qos remote none|a=conf:qos remote sendrecv
          m=audio 2 RTP/AVP 0 \
              > m=audio 4 RTP/AVP 0|a=des:qos mandatory remote sendrecv|a=conf:qos remote send \
              > a=des?|a=conf?
          m=audio 2 RTP/AVP 0|a=des:sec mandatory e2e sendrecv \
              > m=audio 4 RTP/AVP 0|a=des:qos none e2e sendrecv \
              > precondition
          """)
  void preconditions(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=application 2 UDP/BFCP *|a=floorctrl:s-only \
              > m=application 4 UDP/BFCP *|a=floorctrl:c-s|a=confid:1 \
              > a=floorctrl:c-only|a=bfcpver:2|a=confid?
          m=application 2 UDP/BFCP *|a=floorctrl:c-only \
              > m=application 4 UDP/BFCP *|a=floorctrl:c-only \
              > no-common-role
          m=application 2 UDP/BFCP *|a=bfcpver:1 \
              > m=application 4 UDP/BFCP *|a=confid:1|a=bfcpver:2 \
              > no-common-value
          m=application 2 UDP/BFCP *|m=audio 4 RTP/AVP 0 \
              > m=application 4 UDP/BFCP *|a=confid:1|a=floorid:1 mstrm:a v|m=audio 6 RTP/AVP 0|a=label:a|m=video 8 RTP/AVP 31|a=label:v \
              > a=floorid:1 mstrm:a
          """)
  void floorControl(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=message 2 TCP/MSRP *|a=accept-types:text/* image/png \
              > m=message 4 TCP/MSRP *|a=accept-types:image/* text/plain audio/x \
              > a=accept-types:text/plain image/png
          m=message 2 TCP/MSRP *|a=accept-types:text/* \
              > m=message 4 TCP/MSRP *|a=accept-types:image/* \
              > no-common-value
          m=message 2 TCP/MSRP *|a=sendonly|a=file-selector:size:1|a=file-transfer-id:x|a=file-icon:cid:a \
              > m=message 4 TCP/MSRP *|a=file-selector \
              > a=file-selector:size:1|a=file-transfer-id:x|a=file-icon?
          m=message 2 TCP/MSRP *|a=recvonly|a=file-selector:name:"a"|a=file-transfer-id:x \
              > m=message 4 TCP/MSRP *|a=file-selector:name:"a" size:7 \
              > a=file-selector:name:"a" size:7
          m=message 2 TCP/MSRP *|a=recvonly|a=file-selector:name:"a"|a=file-transfer-id:x \
              > m=message 4 TCP/MSRP *|a=file-selector:name:"b" \
              > m=message 0 TCP/MSRP *|a=file-transfer-id:x
          """)
  void messagesAndFiles(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=video 2 RTP/AVP 31|a=content:slides|m=video 4 RTP/AVP 31 \
              > m=video 6 RTP/AVP 31 \
              > no-free-component accepted
          m=video 2 RTP/AVP 31|m=video 4 RTP/AVP 31|a=content:slides \
              > m=video 6 RTP/AVP 31|a=content:slides|m=video 8 RTP/AVP 31 \
              > m=video 8 RTP/AVP 31|m=video 6 RTP/AVP 31
          m=application 2 udp 1|m=audio 4 RTP/AVP 0|a=mid:4 \
              > m=application 6 udp 1|a=cmid:x|m=audio 8 RTP/AVP 0|a=mid:x \
              > a=cmid:4
          m=video 2 RTP/AVP 99|a=rtpmap:99 VP8/90000 \
              > m=video 4 RTP/AVP 96 31|a=rtpmap:96 VP8/90000|a=framesize:96 64-48|a=framesize:31 1-1 \
              > a=framesize:99 64-48
          """)
  void contentAndReferences(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          m=audio 2 RTP/AVP 0|a=tcap:1 RTP/SAVPF RTP/SAVP|a=acap:1 crypto:1 SHA32 KEY_A|a=acap:2 crypto:2 SHA80 KEY_C|a=pcfg:1 t=1\u00a62 a=1\u00a62 \
              > m=audio 4 RTP/SAVP 0|a=crypto:1 SHA80 KEY_B \
              > m=audio 4 RTP/SAVP 0|a=crypto:2 SHA80 KEY_B|a=acfg:1 t=2 a=2
          m=audio 2 RTP/AVP 0|a=acap:1 x-novel|a=acap:2 ptime:30|a=acap:3 rtcp-mux|a=pcfg:1 a=1|a=pcfg:2 a=2,[1,3] \
              > m=audio 4 RTP/AVP 0|a=rtcp-mux \
              > a=rtcp-mux|a=acfg:2 a=2,[3]
          m=audio 2 RTP/AVP 0|a=acap:1 rtcp-fb:0 nack|a=pcfg:1 a=1 \
              > m=audio 4 RTP/AVP 0 \
              > m=audio 4 RTP/AVP 0|a=acfg?
          m=audio 2 RTP/AVP 96|a=rtpmap:96 L8/8000|a=acap:1 rtpmap:96 L16/8000|a=pcfg:1 a=-m:1 \
              > m=audio 4 RTP/AVP 97|a=rtpmap:97 L16/8000 \
              > a=rtpmap:96 L16/8000|a=acfg:1 a=-m:1
          m=audio 2 RTP/AVP 0|a=pcfg:1 +x=1|a=pcfg:2 y=1 > m=audio 4 RTP/AVP 0 > a=acfg:2
          m=audio 2 RTP/AVP 0|a=creq:x-v0|a=pcfg:1 > m=audio 4 RTP/AVP 0 > a=csup:cap-v0|a=acfg?
          m=audio 2 RTP/SAVP 0|a=crypto:3 SHA80 KEY_A \
              > a=tcap:1 RTP/SAVP|m=audio 4 RTP/AVP 0|a=acap:1 crypto:1 SHA80 KEY_B|a=pcfg:1 t=1 a=1 \
              > a=crypto:3 SHA80 KEY_B|a=tcap?|a=acap?|a=pcfg?
          m=audio 2 RTP/AVP 0 \
              > a=tcap:1 RTP/SAVP|m=audio 4 RTP/AVP 0|a=acap:1 crypto:1 SHA80 KEY_B|a=pcfg:1 t=1 a=1 \
              > m=audio 4 RTP/AVP 0|a=crypto?|a=tcap?|a=acap?|a=pcfg?
          """)
  void potentialConfigurations(String offer, String local, String expected) {
    assertAnswer(offer, local, expected);
  }
}
