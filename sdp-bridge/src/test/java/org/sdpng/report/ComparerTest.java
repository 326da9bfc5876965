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
      "v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|e=a@example.com (Desk)|c=IN IP6 2001:db8::1|t=3724394400 0|r=7d 1h 0|a=ice-pwd:hush|m=audio 5004 RTP/AVP 96 0|"
          + "a=rtpmap:96 opus/48000/2|a=fmtp:96 stereo=1;usedtx=1|a=rtcp-fb:* nack|a=ptime:20|a=crypto:1 SUITE inline:hush|";
  private static final String XML =
      """
      <sdpng xmlns="http://www.iana.org/sdpng" xmlns:a="http://www.iana.org/sdpng/audio" xmlns:r="http://www.iana.org/sdpng/rtp" xmlns:x="urn:example:x">
        <cap><a:codec name="first"><a:encoding>PCMU</a:encoding><a:sampling>8000</a:sampling><!--feature--></a:codec><!--cap--></cap>
        <cfg><component name="talk" media="audio"><alt name="one"><a:codec ref="first"/>
          <r:udp><r:ip-addr>192.0.2.1</r:ip-addr><r:rtp-port>5004</r:rtp-port></r:udp></alt><!--alt--></component></cfg><!--end-->
      </sdpng>""";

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
      pwd:hush    # pwd:other             # stream 1: a=ice-pwd: (key hidden) -> (key hidden)
      """)
  void eachChangeIsOneDifference(String from, String to, String expected) {
    assertEquals(expected, compare(SDP, SDP.replace(from, to)));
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
      end     # <constraints><x:most count="%s"/></constraints>                                   # count="7"
      end     # <info><part type="notes"><x:p>page %s</x:p></part></info>                         # page 7
      """)
  void contentWithNoSdpFormCounts(String place, String content, String shown) {
    String seven = XML.replace("<!--" + place + "-->", content.formatted(7));
    assertTrue(compare(XML, seven).contains(shown), compare(XML, seven));
    assertNotEquals("", compare(seven, XML.replace("<!--" + place + "-->", content.formatted(8))));
    assertEquals("", compare(seven, seven));
  }
}
