package org.sdpng.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.bridge.Bridge;
import org.sdpng.model.Description;

class ComparerTest {
  private static final String SDP =
      "v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|e=a@example.com (Desk)|c=IN IP6 2001:db8::1|t=3724394400"
          + " 0|r=7d 1h 0|a=ice-pwd:hush|m=audio 5004 RTP/AVP 96 0|a=rtpmap:96"
          + " opus/48000/2|a=fmtp:96 stereo=1;usedtx=1|a=rtcp-fb:* nack|a=ptime:20|a=crypto:1 SUITE"
          + " inline:hush|";
  private static final String XML =
      """
      <sdpng xmlns="http://www.iana.org/sdpng" xmlns:a="http://www.iana.org/sdpng/audio" xmlns:r="http://www.iana.org/sdpng/rtp" xmlns:x="urn:example:x">
        <cap><a:codec name="first"><a:encoding>PCMU</a:encoding><a:sampling>8000</a:sampling><!--feature--></a:codec><!--cap--></cap>
        <cfg><component name="talk" media="audio"><alt name="one"><a:codec ref="first"/>
          <r:udp><r:ip-addr>192.0.2.1</r:ip-addr><r:rtp-port>5004</r:rtp-port></r:udp></alt><!--alt--></component></cfg><!--end-->
      </sdpng>\
      """;

  private static Description read(String text) {
    return Bridge.standard().read(text.replace("|", "\r\n")).value();
  }

  private static String compare(String first, String second) {
    return Comparer.standard().compare(read(first), read(second)).stream()
        .map(Difference::toString)
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          opus                   # OPUS
          stereo=1;usedtx=1      # usedtx=1; Stereo=1
          a=ptime:20             # a=sendrecv|a=ptime:20.0|a=rtpmap:0 PCMU/8000/1
          a=rtcp-fb:* nack       # a=rtcp-fb:0 nack|a=rtcp-fb:96  nack
          r=7d 1h 0              # r=604800 3600 0
          2001:db8::1            # 2001:DB8:0:0:0:0:0:1
          a@example.com (Desk)   # Desk <a@example.com>
          audio 5004 RTP/AVP     # AUDIO 05004 rtp/avp
          IN IP4 192.0.2.1       # in ip4 192.0.2.1
          SUITE                  # suite
          a=ice-pwd:hush|m=audio 5004 RTP/AVP 96 0 # m=audio 5004  RTP/AVP 96 0||a=ice-pwd:hush
          """)
  void spellingAndLevelDoNotCount(String from, String to) {
    assertTrue(SDP.contains(from));
    assertEquals("", compare(SDP, SDP.replace(from, to)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          5004        # 6000                  # stream 1: port: 5004 -> 6000
          96 0|       # 0 96|                 # stream 1: format order: 96 0 -> 0 96
          96 0|       # 96 0 8|               # stream 1: formats: (none) -> 8 PCMA/8000
          48000/2     # 16000                 # stream 1: formats: 96 OPUS/48000/2 -> 96 OPUS/16000
          stereo=1    # stereo=0              # stream 1 format 96: parameter stereo: 1 -> 0
          a=ice-pwd   # a=sendonly|a=ice-pwd  # stream 1: direction: sendrecv -> sendonly
          a=ptime:20  # a=ptime:20|a=x-own    # stream 1: a=x-own: (none) -> present
          a=ptime:20  # a=ptime:20|y=01       # stream 1: other line: (none) -> y=01
          a=ptime:20  # a=ptime:20|a=fmtp:9 x # stream 1: a=fmtp: (none) -> 9 x
          inline:hush # inline:hush|m=text 0 udp x # stream 2: media: (none) -> text
          inline:hush # inline:other          # stream 1: a=crypto: 1 SUITE (key hidden) -> 1 SUITE (key hidden)
          5004        # x                     # stream 1: port: 5004 -> x; stream 1: direction: sendrecv -> (none)
          96 0|       # 96 0 0|               # stream 1: formats: (none) -> 0 PCMU/8000 (repeated)
          usedtx=1    # usedtx=1;usedtx=0     # stream 1 format 96: parameter usedtx: (none) -> 0 (repeated)
          s=-         # s=-|s=Again           # session: other line: (none) -> s=Again
          r=7d 1h 0   # r=7d 1h 0|t=0 0       # session: time: (none) -> any time to no end
          a=ptime:20  # a=ptime:20|e=b@x      # session: e-mail: (none) -> b@x
          a=ptime:20  # a=ptime:20|a=ptime:20 # stream 1: a=ptime: (none) -> 20 (repeated)
          pwd:hush    # pwd:other             # stream 1: a=ice-pwd: (key hidden) -> (key hidden)
          """)
  void eachChangeIsOneDifference(String from, String to, String expected) {
    assertEquals(expected, compare(SDP, SDP.replace(from, to)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          o=a 1 1 IN IP4 x|o=b 1 1 IN IP4 x # o=a 1 1 IN IP4 x|o=c 1 1 IN IP4 x # session: other line: o=b 1 1 IN IP4 x -> o=c 1 1 IN IP4 x
          r=7d 1h 0|t=1 0                  # r=1d 1h 0|t=1 0                  # session: other line: r=7d 1h 0 -> r=1d 1h 0
          t=1 0|z=5 1h                     # t=1 0|z=5 2h                     # session: other line: z=5 1h -> z=5 2h
          m=audio x RTP/AVP 0              # m=audio y RTP/AVP 0              # stream 1: port: x -> y
          m=audio x RTP/AVP 0              # m=audio 0 RTP/AVP 0              # stream 1: port: x -> 0
          a=sendonly|a=inactive|m=a 1 b c  # a=sendonly|m=a 1 b c             # session: a=inactive: present -> (none)
          m=a 1 b c|a=ptime:1|a=ptime:2    # m=a 1 b c|a=ptime:2|a=ptime:1    # stream 1: a=ptime: 1, 2 (repeated) -> 2, 1 (repeated)
          m=a 1 b c|a=crypto:1 A k:1|a=crypto:2 B k:2 # m=a 1 b c|a=crypto:2 B k:2|a=crypto:1 A k:1 # stream 1: suite order: 1 2 -> 2 1
          c=IN IP4 192.0.2.1|m=a 1 b c     # c=IN IP4 192.0.2.2|m=a 1 b c     # stream 1: address: IP4 192.0.2.1 -> IP4 192.0.2.2
          m=image 1 udptl t38              # m=image 1 UDPTL T38              # ''
          a=fingerprint:SHA-1 0a:BC        # a=fingerprint:sha-1 0A:bc        # ''
          m=a 1 b c|a=candidate:1 1 UDP 7 2001:DB8:0::1 9 typ HOST # m=a 1 b c|a=candidate:1 01 udp 7 2001:db8::1 9 TYP host # ''
          m=a 1 b c|a=candidate:x 1 udp 7 h 9 typ host # m=a 1 b c|a=candidate:X 1 udp 7 h 9 typ host \
          # stream 1: a=candidate: x 1 udp 7 h 9 typ host -> X 1 udp 7 h 9 typ host
          m=a 1 b c|a=simulcast:send 1 recv 2 # m=a 1 b c|a=simulcast:recv 2 send 1 # ''
          m=a 1 b c|a=T38FaxFillBitRemoval # m=a 1 b c|a=t38faxfillbitremoval:1 # ''
          """)
  void irregularLinesCountAndTheCaseOfKeywordsDoesNot(
      String first, String second, String expected) {
    assertEquals(expected, compare("v=0|" + first, "v=0|" + second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          PCMU           # PCMU PCMA X
          <!--feature--> # <s:fmtp xmlns:s="urn:x-sdpng:sdp" name="mode">1 2</s:fmtp><r:rtcp-fb>nack goog-remb</r:rtcp-fb>
          <!--feature--> # <s:ptime xmlns:s="urn:x-sdpng:sdp">20</s:ptime>
          <!--alt-->     # <alt><a:codec><a:encoding>X</a:encoding><a:sampling>9</a:sampling></a:codec></alt>
          <!--alt-->     # </component><component media="video" status="unused">
          <!--end-->     # <info><part type="SDP">a=ice-ufrag:abcd</part></info>
          <sdpng         # <sdpng owner="A B" id="7" version="2"
          <r:ip-addr>192.0.2.1</r:ip-addr> # <r:network>IP6</r:network>
          """)
  void whatTheBridgeFillsInIsNoDifference(String from, String to) {
    String xml = XML.replace(from, to);
    assertEquals("", compare(xml, Bridge.standard().toSdp(read(xml)).value().toString()));
    assertNotEquals("", compare(xml, XML));
  }

  @Test
  void aDocumentMeansTheSameAsItsSdpAndUnderOtherNames() {
    assertEquals("", compare(XML, Bridge.standard().toSdp(read(XML)).value().toString()));
    assertEquals(
        "",
        compare(
            XML,
            XML.replace("first", "other")
                .replace("talk", "voice")
                .replace("a:", "au:")
                .replace("xmlns:a=", "xmlns:au=")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          feature # <x:gain min="1" max="%s"/>                                                        # ..7
          feature # <x:gain>%s</x:gain>                                                               # gain=7
          cap     # <x:thing name="t"><x:size>%s</x:size></x:thing>                                   # size=7
          alt     # <alt name="two" status="available"><a:codec><a:encoding>X%s</a:encoding></a:codec></alt> # available X7
          feature # <s:ptime xmlns:s="urn:x-sdpng:sdp">20 %s</s:ptime>                                # ptime=7
          alt     # <alt><a:codec ref="first"/><r:udp><r:rtp-port>%s</r:rtp-port></r:udp></alt>       # over RTP/AVP port 7
          end     # <constraints><x:most count="%s"/></constraints>                                   # count="7"
          end     # <info><part type="notes"><x:p>page %s</x:p></part></info>                         # page 7
          """)
  void contentWithNoSdpFormCounts(String place, String content, String shown) {
    String seven = XML.replace("<!--" + place + "-->", content.formatted(7));
    assertTrue(compare(XML, seven).contains(shown), compare(XML, seven));
    assertNotEquals("", compare(seven, XML.replace("<!--" + place + "-->", content.formatted(8))));
    assertEquals("", compare(seven, seven));
  }

  @ParameterizedTest
  @CsvSource({
    "a=rtcp-fb:* nack, stream 1: a=rtcp-fb: (none) -> * nack (repeated)",
    "a=tcap:1 RTP/SAVP, stream 1: a=tcap: (none) -> 1 RTP/SAVP (repeated)"
  })
  void aRepeatCountsAlthoughItHasNoEffect(String line, String expected) {
    String once = "v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|t=0 0|m=audio 2 RTP/AVP 0|a=pcfg:1 t=1|" + line;
    assertEquals(expected, compare(once, once + "|" + line));
  }
}
