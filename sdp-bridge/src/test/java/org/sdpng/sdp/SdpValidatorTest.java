package org.sdpng.sdp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sdpng.Diagnostic;
import org.sdpng.SdpngException;
import org.sdpng.sdp.attribute.Attributes;

class SdpValidatorTest {
  private static final String HEAD =
      "v=0|o=- 1 1 IN IP4 192.0.2.1|s=-|e=a@example.com|c=IN IP4 192.0.2.1|t=0 0|";
  private static final String AUDIO = "m=audio 5004 RTP/AVP 0|";

  private static byte[] bytes(String lines) {
    return lines.replace("|", "\r\n").getBytes(UTF_8);
  }

  private static String codes(String lines, Edition edition) {
    return SdpValidator.standard().withEdition(edition).validate(bytes(lines)).stream()
        .map(Diagnostic::code)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      m=audio 5004 RTP/AVP 0 96|a=rtpmap:96 opus/48000/2|a=fmtp:96 stereo=1|a=rtcp-fb:* nack|a=x-own:1 # ''
      m=audio 5004 RTP/AVP 96                                      # missing-rtpmap
      m=audio 0 RTP/AVP 96                                         # ''
      m=audio 0 RTP/AVP 96|a=control:1                             # missing-rtpmap
      m=audio 5004 RTP/AVP 0 0                                     # duplicate-format
      m=audio 5004 RTP/AVP 128                                     # bad-payload-type
      m=audio 5004 RTP/AVP 0|a=rtpmap:8 PCMA/8000|a=fmtp:9 x       # orphan-attribute orphan-attribute
      m=audio 5004 RTP/AVP 0|a=fmtp:0 x|a=fmtp:0 y                 # duplicate-attribute
      m=audio 5004 RTP/AVP 0|a=extmap:1 x:a|a=extmap:1 x:b         # duplicate-attribute
      m=audio 5004 RTP/AVP 0|a=sendonly|a=recvonly                 # repeated-attribute
      a=ptime:20|m=audio 5004 RTP/AVP 0|a=tool:x                   # wrong-level wrong-level
      m=audio 4 RTP/AVP 0|a=mid:a|m=audio 6 RTP/AVP 0|a=mid:a      # duplicate-mid
      a=group:LS a b|m=audio 4 RTP/AVP 0|a=mid:a               # unknown-mid
      m=video 4 RTP/AVP 26 97|a=rtpmap:97 rtx/90000|a=fmtp:97 apt=96 # dangling-apt
      m=video 4 RTP/AVP 26 97|a=rtpmap:97 rtx/90000                # dangling-apt
      m=audio 4 RTP/AVP 0 97|a=rtpmap:97 red/8000|a=fmtp:97 0/8    # dangling-red
      m=audio 4 RTP/AVP 0|a=ssrc-group:FID 1 2|a=ssrc:1 cname:a    # unknown-ssrc
      m=audio 4 RTP/AVP 0|a=rid:a send|a=simulcast:send a;~b       # unknown-rid
      m=audio 4 RTP/AVP 0|a=ptime:fast                             # malformed-attribute
      m=audio 4 RTP/AVP 0|a=quality:11                             # malformed-attribute
      m=audio 4 RTP/AVP 0|a=two words                              # malformed-attribute
      m=audio 4 RTP/AVP 0|b=AS                                     # malformed-line
      m=audio 4 RTP/AVP 0|b=X-YZ:1                                 # experimental-bandwidth
      m=audio 4 RTP/AVP 0|c=IN IP4 ::1                             # bad-address
      m=audio 4 RTP/AVP 0|c=IN IP4 192.0.2.256                     # bad-address
      m=audio 4 RTP/AVP 0|c=IN IP4 192.0.2.1/127                   # bad-address
      m=audio 4 RTP/AVP 0|c=IN IP6 ::ffff:192.0.2.1                # ''
      m=audio 4 RTP/AVP 0|c=IN IP4 233.252.0.1                     # missing-ttl
      m=audio 4/3 RTP/AVP 0|c=IN IP4 233.252.0.1/1/2               # address-count
      t=1 2                                                        # bad-time
      t=3724394400 3724390000                                      # bad-time
      r=0 1h 0                                                     # malformed-line
      """)
  void namesEachBrokenRule(String lines, String expected) {
    assertEquals(expected, codes(HEAD + lines + "|", Edition.RFC_8866));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      k=prompt                                       # '' # '' # obsolete-key
      k=secret                                       # malformed-line # malformed-line # obsolete-key
      a=cat:x|a=keywds:y                             # '' # '' # obsolete-attribute obsolete-attribute
      m=audio 4 RTP/AVP 0|c=IN EXT x                 # bad-address # '' # ''
      m=audio 4 RTP/AVP 0|a=ptime:0                  # '' # '' # malformed-attribute
      m=data 4 udp x                                 # '' # obsolete-media # obsolete-media
      z=3730928400 -1h                               # '' # '' # misplaced-zone
      r=7d 1h 0|z=3730928400 -1h                     # '' # '' # ''
      r=7d 1h 0|z=3730928400 -1h|t=0 0               # misplaced-zone # misplaced-zone # ''
      m=audio 4/2 RTP/AVP 0|c=IN IP4 233.252.0.1/1/2 # address-count # '' # ''
      """)
  void followsTheEdition(String lines, String oldest, String middle, String newest) {
    assertEquals(
        List.of(oldest, middle, newest),
        Stream.of(Edition.values()).map(edition -> codes(HEAD + lines + "|", edition)).toList());
  }

  @Test
  void onlyTheOldestEditionNeedsAContactWithACountryCode() {
    assertEquals("missing-contact", codes(HEAD.replace("e=a@example.com|", ""), Edition.RFC_2327));
    assertEquals("", codes(HEAD.replace("e=a@example.com|", ""), Edition.RFC_4566));
    assertEquals(
        "malformed-line", codes(HEAD.replace("e=a@example.com", "p=555 0100"), Edition.RFC_2327));
    assertEquals("", codes(HEAD.replace("e=a@example.com", "p=Desk <555 0100>"), Edition.RFC_4566));
  }

  @Test
  void saysWhichDirectionABroadcastDefaultsTo() {
    byte[] broadcast = bytes(HEAD + "a=type:broadcast|" + AUDIO);
    assertTrue(
        SdpValidator.standard()
            .validate(broadcast)
            .get(0)
            .message()
            .contains("is sendrecv in RFC 8866"));
    assertTrue(
        SdpValidator.standard()
            .withEdition(Edition.RFC_4566)
            .validate(broadcast)
            .get(0)
            .message()
            .contains("is recvonly in RFC 4566"));
  }

  @Test
  void strictTurnsWarningsIntoErrorsAtTheirPlacesInTheWholeInput() {
    byte[] message = bytes("SIP/2.0 200 OK||" + HEAD.replace("c=IN IP4 192.0.2.1", "") + AUDIO);
    assertEquals(
        List.of("NOTE unwrapped 3", "ERROR blank-line 7", "ERROR no-connection 9"),
        SdpValidator.standard().withStrict(true).validate(message).stream()
            .map(found -> found.severity() + " " + found.code() + " " + found.line())
            .toList());
    assertTrue(SdpValidator.standard().validate(message).stream().noneMatch(Diagnostic::isError));
  }

  @Test
  void keywordsAreInTheSessionsCharacterSet() {
    byte[] latin =
        (HEAD + "a=charset:ISO-8859-1|a=keywds:caf\u00e9|a=tool:caf\u00e9|")
            .replace("|", "\r\n")
            .getBytes(ISO_8859_1);
    SessionDescription session = SessionDescription.parse(latin);
    assertEquals(List.of(9), session.diagnostics().stream().map(Diagnostic::line).toList());
    assertEquals(List.of("caf\u00e9"), session.all(Attributes.KEYWDS));
    assertEquals(session, session.withAttribute(Attributes.KEYWDS.of("caf\u00e9")));
  }

  @Test
  void aRefusalNamesTheLineThatLooksLikeSdp() {
    Diagnostic refusal =
        assertThrows(SdpngException.class, () -> SessionDescription.parse("x=1\nm=banana\n"))
            .diagnostics()
            .get(0);
    assertEquals(2, refusal.line());
    assertTrue(refusal.message().contains("its m= line has no port"), refusal.message());
  }

  @Test
  void neverPrintsAKey() {
    List<Diagnostic> found =
        SdpValidator.standard()
            .validate(
                bytes(
                    HEAD
                        + "k=clear:hush|"
                        + AUDIO
                        + "a=crypto:x y inline:hush|a=ice-pwd:hush hush|a=crypto inline:hush|"));
    assertEquals(5, found.size());
    assertFalse(found.toString().contains("hush"));
  }
}
